import { describe, expect, test } from "vitest";
import { HOUR } from "@/lib/dates";
import { CredentialsRefused, ProviderUnreachable } from "@/server/providers/provider";
import { directConnection } from "@/testing/direct-connection";
import { khalti } from "./adapter";
import { readInitiation, readLookup, readRefund } from "./replies";

const reply = (body, status = 200) => ({ status, body: JSON.stringify(body) });
const PAID = { pidx: "P1", total_amount: 11_300, status: "Completed", transaction_id: "T1", fee: 339, refunded: false };

test.each([
  [{}, 200, { outcome: "paid", amount: 11_300, reference: "T1", fee: 339, refunded: undefined }],
  [{ status: "Refunded" }, 200, { outcome: "paid", refunded: "full" }],
  [{ status: "Partially Refunded" }, 200, { outcome: "paid", refunded: "partial" }],
  [{ status: "Partially refunded" }, 200, { outcome: "paid", refunded: "partial" }],
  [{ status: "Initiated" }, 200, { outcome: "pending" }],
  [{ status: "Pending" }, 200, { outcome: "pending" }],
  [{ status: "Expired" }, 400, { outcome: "failed", code: "ABANDONED" }],
  [{ status: "User canceled" }, 400, { outcome: "failed", code: "CANCELED_BY_SHOPPER" }],
  [{ pidx: "P2" }, 200, { outcome: "unknown" }],
  [{ total_amount: 113.5 }, 200, { outcome: "unknown" }],
  [{ total_amount: null }, 200, { outcome: "unknown" }],
])("a lookup with %j and HTTP %i is %j", (changes, status, answer) => {
  expect(readLookup(reply({ ...PAID, ...changes }, status), "P1")).toMatchObject(answer);
});

test.each([404, 400])("a pidx that this key does not know (HTTP %i) is not taken for unpaid", (status) => {
  expect(readLookup(reply({ detail: "Not found.", error_key: "validation_error" }, status), "P1").outcome).toBe(
    "unknown",
  );
});

test.each(["javascript:alert(1)", "http://pay.example/?pidx=P1", "/pay", null])(
  "a payment_url of %j is refused",
  (payment_url) => {
    expect(() => readInitiation(reply({ pidx: "P1", payment_url }))).toThrow(/payment_url is not an https/);
  },
);

test("a refusal to initiate is passed on in Khalti's words", async () => {
  const { begin } = await directConnection(khalti);
  await expect(begin({ total: 999 })).rejects.toThrow("Amount should be greater than Rs. 10");
});

test.each(["pay", "layout_b", "bare"])("the return of %s proves nothing by itself", async (action) => {
  const attempt = await (await directConnection(khalti)).begin();
  const reading = attempt.read((await attempt.press(action)).location);
  expect([reading.authentic, reading.says, reading.proof]).toEqual([true, "nothing", undefined]);
});

test("a link that expires unpaid fails, and may still be completed", async () => {
  const { begin, host } = await directConnection(khalti);
  const attempt = await begin();
  host.time += HOUR;
  expect(await attempt.check()).toMatchObject({ outcome: "failed", word: "Expired" });
  expect((await attempt.press("pay")).status).toBe(409);
  await attempt.press("complete");
  expect((await attempt.check()).outcome).toBe("paid");
});

describe("a full refund", () => {
  async function paidBy(action) {
    const { begin, connection } = await directConnection(khalti);
    const attempt = await begin();
    await attempt.press(action);
    const refund = { id: "re_1", amount: attempt.amount, paymentReference: (await attempt.check()).reference };
    return { attempt, send: (changes = {}) => khalti.refunds.send({ ...connection, ...changes }, refund) };
  }

  test("goes through once, and the lookup then shows it", async () => {
    const { attempt, send } = await paidBy("pay");
    expect([(await send()).outcome, (await send()).outcome]).toEqual(["refunded", "refused"]);
    expect(await attempt.check()).toMatchObject({ outcome: "paid", refunded: "full" });
  });

  test("of a bank payment is refused, for want of a mobile number", async () => {
    expect(await (await paidBy("bank")).send()).toEqual({
      outcome: "refused",
      detail: expect.stringContaining("Mobile"),
    });
  });

  test("with a wrong key blames the key", async () => {
    const { send } = await paidBy("pay");
    await expect(send({ credentials: { secret_key: "wrong" } })).rejects.toThrow(CredentialsRefused);
  });

  test.each([
    reply({ detail: "Server error." }, 500),
    reply({ detail: "Transaction refund unsuccessful." }),
    { status: 200, body: "<html>" },
    { status: 403, body: "<html>" },
  ])("is neither done nor refused after %j", (answer) => {
    expect(() => readRefund(answer)).toThrow(ProviderUnreachable);
  });
});

test.each(["abc123", " Key abc123\n", '"key abc123"', "Authorization: Key abc123"])(
  "the key is found in %j",
  (secret_key) => {
    expect(khalti.readCredentials({ secret_key })).toEqual({ secret_key: "abc123" });
  },
);

test("a key that could not go in a header is refused, and a published one is known", () => {
  expect(() => khalti.readCredentials({ secret_key: "abc\ndef" })).toThrow(/^secret_key must be one word/);
  const fieldOf = (secret_key) => khalti.publicTestField({ secret_key });
  expect([fieldOf("05bf95cc57244045b8df5fad06748dab"), fieldOf("abc123")]).toEqual(["secret_key", null]);
});
