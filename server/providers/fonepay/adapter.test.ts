import { describe, expect, test } from "vitest";
import { ProviderUnreachable } from "@/server/providers/provider";
import { directConnection } from "@/testing/direct-connection";
import { fonepay } from "./adapter";
import { readStatus } from "./replies";
import { signRequest, signStatusCall } from "./signature";

const EXAMPLE = { merchant_code: "fonepay123", secret_key: "fonepay", username: "demo-user", password: "demo-pass" };

test("Fonepay's official request example", () => {
  const fields = {
    PID: "fonepay123",
    MD: "P",
    PRN: "d1580724437729",
    AMT: "30",
    CRN: "NPR",
    DT: "06/27/2017",
    R1: "Hello",
    R2: "test",
    RU: "https://devadminapi.fonepay.com/ConvergentMerchantDummyweb/MerchantVerification",
  };
  expect(signRequest(fields, "fonepay")).toBe(
    "147384cc250bf072fdacbce811da683a3ed7f5f7d1c0dd2ce2fb90d27d69b2bc3c143306aa4fa26625a171ac0d4d2e2aaa53e4e10902eb9418eac32f591b92c0",
  );
});

// Fonepay publishes no example of this one.
test("the status call signs its path without /api, and the very bytes of its body", () => {
  expect(signStatusCall(EXAMPLE, '{"prn":"P0001","merchantCode":"fonepay123","amount":"30"}')).toBe(
    "d43a275e5b2b7a356a1ad0c42f91206162aebdd55a435a1ed52cf1ccdc3fe7892634b582182b541d35b43715369d41e9e28a64c41414d0b07444ee3417719409",
  );
});

describe("Fonepay's official return example", () => {
  const RETURN = {
    PRN: "d1580724437729",
    PID: "NBQM",
    PS: "true",
    RC: "successful",
    UID: "36463",
    BC: "NICENPKA",
    INI: "9841845631",
    P_AMT: "20.0",
    R_AMT: "30",
    DV: "667860224021DF1891F7DE873A37B1DEDA720CCDC43F63BC88F86ED20F579E0DE66526D37C71B1D14A8D466E4B740D17D4FF274CD2819FD6ED2AA3D9A89D7C52",
  };
  const read = (changes = {}, { id = RETURN.PRN, amount = 3000, merchant_code = "NBQM" } = {}) =>
    fonepay.readReturn(
      { ...EXAMPLE, merchant_code, secret_key: "a7e3512f5032480a83137793cb2021dc" },
      { id, amount, handle: null },
      new URLSearchParams({ ...RETURN, ...changes }),
    );
  const PROOF = { outcome: "paid", amount: 3000, reference: "36463" };

  test("proves R_AMT and not P_AMT, with its DV in either case", () => {
    expect([read().proof, read({ DV: RETURN.DV.toLowerCase() }).proof]).toEqual([PROOF, PROOF]);
  });

  test("proves its own amount even where we asked for another, so that the payment is held", () => {
    expect(read({}, { amount: 5000 }).proof).toEqual(PROOF);
  });

  test.each(Object.keys(RETURN))("is refused with %s changed or empty", (name) => {
    for (const value of [`${RETURN[name]}0`, ""]) expect(read({ [name]: value }).authentic).toBe(false);
  });

  test.each([{ id: "OTHER" }, { merchant_code: "OTHER" }])("is refused for %j", (ours) => {
    expect(read({}, ours)).toEqual({ authentic: false, reason: "It is signed, but for another attempt." });
  });
});

test("the request's own DV, which the shopper sees, does not pass for a return", async () => {
  const attempt = await (await directConnection(fonepay)).begin();
  const names = ["PRN", "PID", "PS", "RC", "UID", "BC", "INI", "P_AMT", "R_AMT", "DV"];
  const query = new URLSearchParams(Object.values(attempt.fields).map((value, index) => [names[index], value]));
  expect(attempt.read(`https://pay.example/?${query}`).authentic).toBe(false);
});

test.each([
  ["charge", { outcome: "paid", amount: 11_300 }],
  ["underpay", { outcome: "paid", amount: 11_200 }],
  ["decline", { outcome: "failed", code: "DECLINED" }],
])("after %s the return and the status call both say %j", async (action, verdict) => {
  const attempt = await (await directConnection(fonepay)).begin();
  const { proof } = attempt.read((await attempt.press(action)).location);
  expect([proof, await attempt.check()]).toMatchObject([verdict, verdict]);
});

test("the form has Nepal's date, month first, and is good for one post", async () => {
  const attempt = await (await directConnection(fonepay)).begin({ total: 113_050 });
  expect(attempt.fields).toMatchObject({ DT: "02/03/2027", AMT: "1130.50" });
  expect(await attempt.submit({ AMT: "1130.5" })).toMatchObject({
    status: 409,
    body: '{"message":"Data Validation Failed"}',
  });
  expect((await attempt.submit()).status).toBe(303);
  expect(await attempt.submit()).toMatchObject({ status: 409, body: '{"message":"Duplicate PRN"}' });
});

test("a return address of 150 characters is sent, and a longer one is explained", async () => {
  const { begin } = await directConnection(fonepay);
  const successUrl = "https://pay.example/".padEnd(150, "a");
  expect((await (await begin({ successUrl })).submit()).status).toBe(303);
  await expect(begin({ successUrl: `${successUrl}a` })).rejects.toThrow("Shorten BHUKTANI_URL");
});

describe("the status call", () => {
  const read = (body, status = 200) =>
    readStatus({ status, body: JSON.stringify(body) }, { prn: "P1", merchantCode: "SHOP" });

  test.each([
    [{ paymentStatus: "failed" }, "not_found"],
    [{ paymentStatus: "failed", fonepayTraceId: 0, initiator: "N/A" }, "not_found"],
    [{ paymentStatus: "success" }, "unknown"],
    [{ paymentStatus: "success", requestedAmount: "30", prn: "P2" }, "unknown"],
    [{ paymentStatus: "success", requestedAmount: "30", merchantCode: "OTHER" }, "unknown"],
    [{ paymentStatus: "SUCCESS", requestedAmount: 30, totalTransactionAmount: 20 }, "paid"],
  ])("%j is %s", (body, outcome) => {
    expect(read(body).outcome).toBe(outcome);
  });

  test("an error is no answer", () => {
    expect(() => read({ errorCode: 404, message: "Transaction not found" }, 404)).toThrow(ProviderUnreachable);
  });
});

test.each([
  [{ secret_key: "fonepay" }, "secret_key"],
  [{ secret_key: "a7e3512f5032480a83137793cb2021dc" }, "secret_key"],
  [{ merchant_code: "fonepay123" }, "merchant_code"],
  [{}, null],
])("the published value in %j is %s", (changes, field) => {
  expect(fonepay.publicTestField({ ...EXAMPLE, merchant_code: "SHOP", secret_key: "own", ...changes })).toBe(field);
});
