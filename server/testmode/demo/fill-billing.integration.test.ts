import { expect, test } from "vitest";
import { readChecklist } from "@/server/testmode/sandbox/checklist";
import { office } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { fillWithBilling } from "./fill-billing";

const world = useWorld({ BHUKTANI_RATE_LIMIT_TEST: "100000" });

test("the sample tuition centre has every kind of account, each in balance, and is added once", async () => {
  const shop = office(await world.shop());
  expect(await fillWithBilling(world.app, shop.merchantId)).toBe(11);
  expect(await fillWithBilling(world.app, shop.merchantId)).toBe(0);

  const customers = await Promise.all((await shop.all("/customers")).map(shop.balanced));
  expect(new Set(customers.map(({ phone }) => phone)).size).toBe(9);
  expect(customers.filter(({ credit }) => credit > 0)).toHaveLength(1);
  const invoices = await shop.all("/invoices");
  expect(invoices.some(({ overdue, late_fee }) => overdue && late_fee > 0)).toBe(true);
  expect(invoices.some(({ status, amount_paid }) => status === "open" && amount_paid > 0)).toBe(true);
  const payments = await shop.all("/payments");
  expect(new Set(payments.map(({ provider, status }) => `${provider} ${status}`))).toEqual(
    new Set(["esewa", "khalti", "cash", "bank", "cheque"].map((way) => `${way} succeeded`)),
  );
  expect((await readChecklist(await shop.tenant())).filter(({ isDone }) => isDone)).toMatchObject([{ name: "key" }]);
}, 120_000);
