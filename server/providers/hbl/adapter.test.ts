import { createPublicKey } from "node:crypto";
import { expect, test } from "vitest";
import { ProviderUnreachable } from "@/server/providers/provider";
import { directConnection } from "@/testing/direct-connection";
import { hbl } from "./adapter";
import { readInquiry } from "./replies";
import { seal } from "./simulator/envelope";

const row = (status, step = "PA", amount = {}) => ({
  orderno: "A1",
  paymentstatusinfo: { paymentstatus: status, paymentstep: step },
  transactionamount: { amounttext: "000000011300", currencycode: "NPR", ...amount },
});

test.each([
  [[row("S")], { outcome: "paid", amount: 11_300 }],
  [[row("F"), row("A")], { outcome: "paid" }],
  [[row("R", "RP2")], { outcome: "paid", refunded: undefined }],
  [[row("R", "RR")], { outcome: "paid", refunded: undefined }],
  [[row("S"), row("R", "RF")], { outcome: "paid", refunded: "full" }],
  [[row("A", "PA", { currencycode: "USD" })], { outcome: "unconfirmed" }],
  [[row("F"), row("X")], { outcome: "unknown", word: "X" }],
  [[row("constructor")], { outcome: "unknown" }],
  [[row("V")], { outcome: "failed", reversed: true }],
  [[{ ...row("A"), orderno: "B2" }], { outcome: "unknown" }],
  [[], { outcome: "not_found" }],
])("a list of %j reads as %j", (data, verdict) => {
  expect(readInquiry({ data }, "A1")).toMatchObject(verdict);
});

test("nothing of the card is kept from a reply", async () => {
  const attempt = await (await directConnection(hbl)).begin();
  await attempt.press("pay");
  const { outcome, detail } = await attempt.check();
  expect([outcome, detail.includes("411111")]).toEqual(["paid", false]);
});

test.each([{ iss: "Someone" }, { aud: "another merchant" }])(
  "a genuine reply with %j is not believed",
  async (claims) => {
    const { host, credentials, connection, begin } = await directConnection(hbl);
    const attempt = await begin();
    const { keys } = await host.store.get(`account:${credentials.api_key}`);
    const reply = {
      iss: "PacoIssuer",
      aud: credentials.api_key,
      response: { data: [{ ...row("A"), orderno: attempt.id }] },
    };
    const answerWith = (sent) => async () => ({
      status: 200,
      body: seal(sent, keys.pacoSigning.privateKey, keys.encryption.publicKey),
    });
    connection.call = answerWith(reply);
    expect((await attempt.check()).outcome).toBe("paid");
    connection.call = answerWith({ ...reply, ...claims });
    await expect(attempt.check()).rejects.toThrow(ProviderUnreachable);
  },
);

test("keys are taken as bare base64, and one in the wrong box is named", async () => {
  const { credentials } = await directConnection(hbl);
  const bare = Object.entries(credentials).map(([name, value]) => [name, value.replace(/-----[^-]+-----|\n/g, "")]);
  expect(hbl.readCredentials(Object.fromEntries(bare))).toEqual(credentials);
  expect(() => hbl.readCredentials({ ...credentials, paco_signing_key: credentials.signing_key })).toThrow(
    "paco_signing_key holds a private key",
  );
  expect(() => hbl.readCredentials({ ...credentials, signing_key: credentials.paco_signing_key })).toThrow(
    "signing_key holds a public key",
  );
  const own = createPublicKey(credentials.signing_key).export({ type: "spki", format: "pem" });
  expect(() => hbl.readCredentials({ ...credentials, paco_encryption_key: own })).toThrow("your own public key");
});
