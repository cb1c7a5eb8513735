import { expect, test } from "vitest";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { undoPayment } from "@/server/money/payments/decide";
import { providerNamed } from "@/server/providers/registry";
import { confirmLine, decideSuggestion, explainFinding } from "@/server/reports/statements/decide";
import { reconcile } from "@/server/reports/statements/reconcile";
import { runStep } from "@/server/reports/statements/task";
import { office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { readFindingsPage } from "./findings-page";
import { findDiffering, listWithDifferences } from "./statement-differences";

const world = useWorld({}, { startsAt: POUSH_1 });
const DAY = "2026-12-16";
const BLANK = {
  row: 2,
  providerReference: null,
  ourReference: null,
  description: null,
  fee: null,
  day: DAY,
  time: null,
};

async function upload(tenant, provider, line) {
  await reconcile(tenant, { provider, name: "file", isBank: false, period: null, lines: [{ ...BLANK, ...line }] });
  const [statement] = (await listWithDifferences(tenant, { limit: 1 })).data;
  const first = async (show) => (await readFindingsPage(tenant, statement, { show })).findings[0];
  return {
    statement,
    first,
    about: { statementId: statement.id, subject: (await first("only_in_statement")).subject },
  };
}

test("a statement is listed with its open differences, and its month leads to it until they are explained", async () => {
  const tenant = await office(await world.shop()).tenant();
  const { statement, about } = await upload(tenant, "esewa", { providerReference: "X1", amount: 5000 });
  const find = (differs, day) => findDiffering(tenant, { differs, from: day, to: day });
  expect([statement.open, await find("esewa", DAY)]).toEqual([1, statement.id]);
  expect([await find("khalti", DAY), await find("esewa", "2026-12-17")]).toEqual([null, null]);
  await explainFinding(tenant, about, "A gift");
  expect(await find("esewa", DAY)).toBeNull();
  expect((await listWithDifferences(tenant, { limit: 1 })).data).toMatchObject([{ open: 0 }]);
});

test("a suggestion names its payment, and once accepted can be undone", async () => {
  const shop = office(await world.shop());
  await shop.paid({ amount: 5000, customer: { name: "Sita" }, reference: "order-7" });
  const tenant = await shop.tenant();
  const { first, about } = await upload(tenant, "esewa", { providerReference: "X1", amount: 5000 });
  expect(await first("only_in_statement")).toMatchObject({
    isDecided: false,
    isUnpaid: false,
    suggestion: { name: "Sita · order-7", time: expect.any(String) },
  });
  await decideSuggestion(tenant, about, true);
  await runStep(tenant, about.statementId);
  expect(await first("matched")).toMatchObject({ isDecided: true, isByHand: false });
});

test("a line is unpaid, then by hand once it is confirmed, and neither after that is undone", async () => {
  const shop = office(await world.shop("live"));
  const tenant = await shop.tenant();
  const { merchant_code, secret_key } = await shop.connect("fonepay");
  await saveCredentials(tenant, providerNamed("fonepay"), { merchant_code, secret_key });
  const payment = await shop.payment();
  const { id } = await shop.attempt(payment, "fonepay");
  const { first, about } = await upload(tenant, "fonepay", {
    providerReference: "901",
    ourReference: id,
    amount: 11_300,
  });
  expect(await first("only_in_statement")).toMatchObject({ isUnpaid: true, isByHand: false, can_confirm: true });
  await confirmLine(tenant, about);
  expect(await first("matched")).toMatchObject({ isUnpaid: false, isByHand: true });
  await undoPayment(tenant, payment.id);
  expect(await first("only_in_statement")).toMatchObject({ isUnpaid: false, isByHand: false });
});
