// What a report's rows do to the ledger, in shapes that the simulator does not make.
import { verify } from "node:crypto";
import { expect, test } from "vitest";
import { DAY } from "@/lib/dates";
import { visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";

const world = useWorld();

async function begin() {
  const shop = await world.shop("live");
  const credentials = await shop.connect("nepalpay");
  const payment = await shop.payment({ amount: 50_000 });
  const attempt = await shop.attempt(payment, "nepalpay");
  /** Each row is "id rupees", and an id that starts with R is a refund's. */
  async function report(...rows) {
    const responseBody = rows.map((row) => {
      const [nQrTxnId, amount = 500, creditStatus = "000"] = row.split(" ");
      return { nQrTxnId, amount, tranType: row[0] === "R" ? "RFND" : "PMT", debitStatus: "000", creditStatus };
    });
    world.providers.nepalpay.interfere = () => Response.json({ responseCode: "200", responseBody });
    const synced = await shop.ok(`POST /payments/${payment.id}/sync`);
    const held = synced.attempts.map(
      (one) => `${one.provider_reference} ${one.status} ${one.amount_received - one.refunded_amount}`,
    );
    return { ...synced, held };
  }
  return { shop, credentials, payment, attempt, report };
}

test("rows that change places, or drop out for a while, are each counted once", async () => {
  const { shop, payment, report } = await begin();
  for (const rows of [["T1"], ["T2"], ["T2", "T1"], [], ["T3", "T1", "T2"]]) await report(...rows);
  expect((await report("T1", "T2", "T3")).held).toEqual([
    "T1 succeeded 50000",
    "T2 duplicate 50000",
    "T3 duplicate 50000",
  ]);
  expect(await shop.events(payment)).toEqual(["payment.succeeded", "payment.duplicate_paid", "payment.duplicate_paid"]);
});

test("the right amount pays, whenever it comes, and another is to be given back", async () => {
  const [together, inTurn] = [await begin(), await begin()];
  await inTurn.report("T1 400");
  for (const { report } of [together, inTurn])
    expect(await report("T1 400", "T2")).toMatchObject({
      status: "succeeded",
      provider_reference: "T2",
      amount_to_return: 40_000,
    });
});

test("a refund at the bank is put down to the duplicate, and stays there", async () => {
  const { report } = await begin();
  await report("T1", "T2");
  expect(await report("T1", "T2", "R1")).toMatchObject({ status: "succeeded", review_reason: null });
  expect((await report("T1", "T2", "R1", "T3")).held).toEqual([
    "T1 succeeded 50000",
    "T2 duplicate 0",
    "T3 duplicate 50000",
  ]);
  expect(await report("T1", "T2", "R1", "T3", "R2 1000")).toMatchObject({ status: "refunded", amount_received: 0 });
});

test("a refund at the bank that the merchant has recorded is not counted again", async () => {
  const { shop, payment, report } = await begin();
  await report("T1", "T2");
  const refund = await shop.ok("POST /refunds", { payment_id: payment.id });
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "R1" });
  expect((await report("T1", "T2", "R1")).amount_received).toBe(50_000);
  await shop.passTime(30 * DAY);
  expect(await shop.ledger(payment)).toEqual(["charge 50000", "charge 50000", "refund -50000"]);
});

test("a payment that a person marked as paid is the first that the report then lists", async () => {
  const { shop, payment, report } = await begin();
  await report("T1 500 114");
  await shop.ok(`POST /payments/${payment.id}/resolve`, { outcome: "paid", provider_reference: "MINE" });
  await report("T1");
  expect((await report("T2", "T1")).held).toEqual(["T1 succeeded 50000", "T2 duplicate 50000"]);
});

test.each([
  [[["T1 500 114"], ["T1 500 114", "T2"], ["T1 500 114", "T2", "R1"]]],
  [[["T1 500 114"], ["T1 500 114", "R1"], ["T1 500 114", "R1", "T2"]]],
  [[["T1 500 999"], ["T1 500 114", "T2"], ["T1 500 114", "T2", "R1"]]],
  [
    [
      ["T2", "T1 500 999"],
      ["T2", "T1 500 114"],
    ],
  ],
  [[["T1 400"], ["T1 400", "T2"], ["T1 400", "T2", "R1 400"]]],
])("after the reports %j, the sale is paid and nothing is owed", async (reports) => {
  const { shop, payment, report } = await begin();
  for (const rows of reports) await report(...rows);
  expect(await shop.reload(payment)).toMatchObject({
    status: "succeeded",
    provider_reference: "T2",
    amount_received: 50_000,
    amount_to_return: 0,
  });
});

test("a second part that the bank gives back is recorded, once", async () => {
  const { shop, payment, report } = await begin();
  await report("T1");
  expect((await report("T1", "R1 100")).review_reason).toBe("partial_refund");
  const refund = await shop.ok("POST /refunds", { payment_id: payment.id, amount: 10_000 });
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "R1" });
  for (const rows of [["R1 100"], ["R1 100", "R2 300"], ["R2 300", "R1 100"]]) await report("T1", ...rows);
  expect([await shop.ledger(payment), (await shop.reload(payment)).review_reason]).toEqual([
    ["charge 50000", "refund -10000", "refund -30000"],
    "reversed",
  ]);
});

test("a push is answered with a signature over nothing of the sender's choosing but a plain word", async () => {
  const { credentials, attempt } = await begin();
  const push = (fields) =>
    visit(`${world.url}/callbacks/nepalpay/confirm-payment`, { method: "POST", body: JSON.stringify(fields) });
  const { signature, ...fields } = JSON.parse(
    (await push({ merchantBillNo: attempt.id, paymentRef: "524,1.00" })).text,
  );
  const message = Buffer.from(Object.values(fields).join(","));
  expect([
    fields.paymentRef,
    verify("sha256", message, credentials.private_key, Buffer.from(signature, "base64")),
  ]).toEqual(["", true]);
  for (const body of [{ merchantBillNo: "NOBODY" }, { merchantBillNo: "\0" }, null])
    expect((await push(body)).status).toBe(404);
});
