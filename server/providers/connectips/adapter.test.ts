import { verify } from "node:crypto";
import { expect, test } from "vitest";
import { CredentialsRefused, ProviderUnreachable } from "@/server/providers/provider";
import { directConnection } from "@/testing/direct-connection";
import { memoryStore } from "@/testing/servers";
import { connectips } from "./adapter";
import { readValidation } from "./replies";

const read = (body, status = 200) => readValidation({ status, body: JSON.stringify(body) }, "A1");

test("both tokens sign the lines that NCHL documents, and the date is Nepal's, day first", async () => {
  const { begin, connection, credentials } = await directConnection(connectips);
  const { id, fields, check } = await begin({ description: "Tea, size=2" });
  const signs = (line, token) =>
    verify("sha256", Buffer.from(line), credentials.private_key, Buffer.from(token, "base64"));
  const app = `MERCHANTID=${credentials.merchant_id},APPID=${credentials.app_id}`;
  const form = `${app},APPNAME=Test Shop,TXNID=${id},TXNDATE=03-02-2027,TXNCRNCY=NPR,TXNAMT=11300,REFERENCEID=${id},REMARKS=Tea size 2,PARTICULARS=Tea size 2,TOKEN=TOKEN`;
  expect(signs(form, fields.TOKEN)).toBe(true);

  const { call } = connection;
  let sent;
  connection.call = (url, init) => {
    sent = JSON.parse(init.body);
    return call(url, init);
  };
  await check();
  expect(sent).toMatchObject({ merchantId: Number(credentials.merchant_id), referenceId: id, txnAmt: 11_300 });
  expect(signs(`${app},REFERENCEID=${id},TXNAMT=11300`, sent.token)).toBe(true);
});

test.each([
  [{ status: "SUCCESS", statusDesc: "TRANSACTION SUCESSFULL", txnAmt: "11300" }, "paid"],
  [{ status: "SUCCESS", txnAmt: "11300", referenceId: "A2" }, "unknown"],
  [{ status: "SUCCESS" }, "unknown"],
  [{ status: "FAILED", statusDesc: "TRANSACTION UNSUCCESSFUL" }, "failed"],
  [{ status: "FAILED", statusDesc: "SYSTEM BUSY" }, "unknown"],
  [{ status: "ERROR", statusDesc: "TRANSACTION NOT FOUND" }, "not_found"],
  [{ status: "ERROR", statusDesc: "TRANSACTION INCOMPLETE" }, "not_found"],
  [{ status: "ERROR", statusDesc: "SOMETHING ELSE" }, "unknown"],
])("%j is %s, at any HTTP code", (body, outcome) => {
  expect([read(body).outcome, read(body, 404).outcome]).toEqual([outcome, outcome]);
});

test("a refused token is not a failed payment, and a server's error page is no answer", () => {
  expect(() => read({ status: "FAILED", statusDesc: "Invalid token" })).toThrow(CredentialsRefused);
  expect(() => read({ status: 500, error: "Internal Server Error" }, 500)).toThrow(ProviderUnreachable);
});

test.each([
  ["pay", { outcome: "paid", amount: 11_300, reference: expect.stringMatching(/^\d{8}$/), fee: undefined }],
  ["merchant_charge", { outcome: "paid", fee: 200 }],
  ["credit_timeout", { outcome: "paid", detail: expect.stringContaining('"creditStatus":"999"') }],
  ["credit_deferred", { outcome: "paid" }],
  ["uncredited", { outcome: "held" }],
  ["incomplete", { outcome: "not_found", word: "TRANSACTION INCOMPLETE" }],
])("after %s the answer is %j", async (action, answer) => {
  const attempt = await (await directConnection(connectips)).begin();
  await attempt.press(action);
  expect(await attempt.check()).toMatchObject(answer);
});

test.each([
  ["unreachable", () => Promise.reject(new ProviderUnreachable("timeout")), { outcome: "unconfirmed" }],
  ["an error page", async () => ({ status: 404, body: "<html>" }), { outcome: "unconfirmed" }],
  [
    "for another amount",
    async (real) => ({ ...real, body: real.body.replace("11300.00", "1.0E3") }),
    { outcome: "paid", amount: 1000 },
  ],
  [
    "silent on the credit",
    async (real) => ({ ...real, body: real.body.replace('"000"', "null") }),
    { outcome: "unconfirmed" },
  ],
])("a validated payment whose detail is %s is not taken at its word", async (_, distort, facts) => {
  const { begin, connection, call } = await directConnection(connectips);
  const attempt = await begin();
  await attempt.press("pay");
  connection.call = async (url, init) =>
    url.endsWith("gettxndetail") ? distort(await call(url, init)) : call(url, init);
  expect(await attempt.check()).toMatchObject(facts);
});

test("a failure never redirects, and the payer can try again on the same page", async () => {
  const { begin, host } = await directConnection(connectips);
  const attempt = await begin();
  expect((await attempt.press("decline")).location).toContain(host.baseUrl);
  expect((await attempt.press("cancel")).location).toBe(`https://pay.example/return/failure?TXNID=${attempt.id}`);
  expect((await attempt.check()).outcome).toBe("failed");
  expect((await attempt.press("pay")).location).toBe(`https://pay.example/return?TXNID=${attempt.id}`);
  expect((await attempt.check()).outcome).toBe("paid");
});

test("the simulator refuses a changed form, a long field and a second post", async () => {
  const { submit } = await (await directConnection(connectips)).begin();
  const statuses = [];
  for (const changes of [{ TXNAMT: "1" }, { REMARKS: "a".repeat(51) }, {}, {}])
    statuses.push((await submit(changes)).status);
  expect(statuses).toEqual([400, 400, 302, 403]);
});

test("with no return addresses registered, the payer sees 403 and the money is still found", async () => {
  const { begin, host } = await directConnection(connectips);
  host.registeredReturnUrl = "";
  const attempt = await begin();
  expect([(await attempt.press("pay")).status, (await attempt.check()).outcome]).toEqual([403, "paid"]);
});

test("two first payments at once get the same simulator key", async () => {
  const store = memoryStore();
  const [first, second] = await Promise.all([connectips.simulator.account(store), connectips.simulator.account(store)]);
  expect(first).toEqual(second);
});
