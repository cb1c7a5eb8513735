import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { MINUTE } from "@/lib/dates";
import { memoryStore } from "@/testing/servers";
import { esewaSimulator } from "./routes";

function start() {
  const host = { store: memoryStore(), time: 0, now: () => new Date(host.time), baseUrl: "http://esewa" };
  const post = (url, fields) =>
    esewaSimulator.fetch(new Request(url, { method: "POST", body: new URLSearchParams(fields) }), host);
  const book = (changes = {}) => {
    const fields = { total_amount: "6600", transaction_uuid: "A1", product_code: "EPAYTEST", ...changes };
    const message = `total_amount=${fields.total_amount},transaction_uuid=${fields.transaction_uuid},product_code=${fields.product_code}`;
    return post("http://esewa/api/epay/main/v2/form", {
      amount: "6600",
      tax_amount: "0",
      product_service_charge: "0",
      product_delivery_charge: "0",
      success_url: "http://shop/ok?id=7",
      failure_url: "http://shop/no",
      signed_field_names: "total_amount,transaction_uuid,product_code",
      signature: createHmac("sha256", "8gBm/:&EnhH.1/q").update(message).digest("base64"),
      ...fields,
    });
  };
  const ask = (amount = "6600") =>
    esewaSimulator.fetch(
      new Request(
        `http://esewa/api/epay/transaction/status/?product_code=EPAYTEST&transaction_uuid=A1&total_amount=${amount}`,
      ),
      host,
    );
  const status = async (amount = "6600") => (await (await ask(amount)).json()).status;
  const page = async () => (await book()).headers.get("location");
  return { host, post, book, ask, status, page };
}

test.each([
  [{ signature: "x" }, { code: "ES104", message: "Invalid payload signature." }],
  [{ total_amount: "6601" }, { code: "ES704" }],
  [{ total_amount: "6,600" }, { code: "ES705" }],
  [{ tax_amount: "" }, { code: "ES200", message: "tax_amount field is required." }],
  [{ product_code: "OTHER" }, { code: 0, error_message: expect.stringContaining("Unable to fetch merchant key") }],
])("a form with %j is refused as eSewa refuses it", async (changes, body) => {
  const response = await start().book(changes);
  expect([response.status, await response.json()]).toMatchObject([400, body]);
});

test("a uuid is spent once booked, and the booking lapses after 50 minutes", async () => {
  const { host, book, status } = start();
  expect((await book()).status).toBe(302);
  expect(await (await book()).json()).toEqual({ error_message: "Duplicate transaction UUID.", code: 0 });
  expect(await status()).toBe("PENDING");
  host.time = 50 * MINUTE;
  expect(await status()).toBe("NOT_FOUND");
});

test("paying adds ?data= blindly, and the status call matches the amount by value", async () => {
  const { post, page, ask, status } = start();
  const [address, data] = (await post(await page(), { action: "commas" })).headers.get("location").split("?data=");
  expect([address, JSON.parse(atob(data)).total_amount]).toEqual(["http://shop/ok?id=7", "6,600.0"]);
  expect(await (await ask("6600.00")).text()).toContain('"total_amount":6600.0,"status":"COMPLETE"');
  expect([await status("6601"), (await ask("6,600")).status]).toEqual(["NOT_FOUND", 400]);
});

test("a cancel goes to the bare failure address and reads as NOT_FOUND", async () => {
  const { post, page, status } = start();
  expect((await post(await page(), { action: "cancel" })).headers.get("location")).toBe("http://shop/no");
  expect(await status()).toBe("NOT_FOUND");
});

test("a paid booking can be refunded, and cannot be canceled", async () => {
  const { post, page, status } = start();
  const url = await page();
  const after = async (action) => [(await post(url, { action })).status, await status()];
  expect(await after("pay_no_return")).toEqual([200, "COMPLETE"]);
  expect(await after("cancel")).toEqual([409, "COMPLETE"]);
  expect(await after("refund_part")).toEqual([303, "PARTIAL_REFUND"]);
  expect(await after("refund")).toEqual([303, "FULL_REFUND"]);
});
