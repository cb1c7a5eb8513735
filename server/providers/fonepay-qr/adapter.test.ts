import { expect, test } from "vitest";
import { emvPayload } from "@/server/providers/simulator-qr";
import { fonepayQr } from "./adapter";
import { readStatus } from "./status";

const attempt = { id: "A1B2C3", amount: 11_300, handle: null };

test("its calls are signed as independent implementations sign them", async () => {
  const sent = [];
  const connection = {
    credentials: { merchant_code: "DEMO", secret_key: "fonepay", username: "u", password: "p" },
    urls: { api: "https://provider.example" },
    async call(_, { body }) {
      sent.push(JSON.parse(body));
      return { status: 200, body: '{"qrMessage":" 0002 ","paymentStatus":"pending"}' };
    },
  };
  const begun = await fonepayQr.begin(connection, {
    attemptId: "A1B2C3",
    amounts: { total: 11_300 },
    description: "Tea, २ kg",
  });
  await fonepayQr.check(connection, attempt);
  expect(begun.nextAction).toEqual({ type: "qr", payload: " 0002 " });
  expect(sent).toMatchObject([
    { amount: "113.00", remarks1: "Tea2kg" },
    {
      dataValidation:
        "b9c009b814c08c5b43610729ec35cce7aa6d908f2c2c326581c6e0110001760dbed19fbc9d3f9f82d06cadfd4834f03133b43397794946cd765490c18698749d",
    },
  ]);
});

test.each([
  [
    { paymentStatus: "SUCCESS", fonepayTraceId: 70_001 },
    { outcome: "paid", amount: 11_300, reference: "70001" },
  ],
  [{ paymentStatus: "success", requestedAmount: "112.00", totalTransactionAmount: "117.00" }, { amount: 11_200 }],
  [{ paymentStatus: "success", totalTransactionAmount: 1 }, { amount: 100 }],
  [{ paymentStatus: "success", requestedAmount: "1,13" }, { outcome: "unconfirmed" }],
  [{ paymentStatus: "success", prn: "OTHER" }, { outcome: "unknown" }],
  [{ paymentStatus: "success", prn: null }, { outcome: "unknown" }],
  [{ paymentStatus: "timeout", requestedAmount: "113.00" }, { outcome: "not_found" }],
  [{ paymentStatus: "failed", fonepayTraceId: 70_001 }, { outcome: "not_found" }],
])("a status of %j reads as %j", (fields, verdict) => {
  expect(readStatus({ status: 200, body: JSON.stringify({ prn: attempt.id, ...fields }) }, attempt)).toMatchObject(
    verdict,
  );
});

test("a simulator's code ends in the check that EMVCo defines", () => {
  const details = [
    ["01", "A1"],
    ["03", "Store1"],
    ["51", [["00", "2612200000000001ABC"]]],
  ];
  const head = [
    ["00", "01"],
    ["01", "12"],
    ["29", [["00", "NCHL00009901DEMO0000001"]]],
    ["52", "5411"],
    ["53", "524"],
  ];
  expect(
    emvPayload([...head, ["54", "113.00"], ["58", "NP"], ["59", "Demo Pasal"], ["60", "Kathmandu"], ["62", details]]),
  ).toMatch(/6304BBF2$/);
});
