import { expect, test } from "vitest";
import { CredentialsRefused, ProviderUnreachable } from "@/server/providers/provider";
import { readCode, readReport } from "./replies";

const reply = (json, status = 200) => ({ status, body: JSON.stringify(json) });
const PAID = {
  nQrTxnId: "T1",
  tranType: "PMT",
  amount: 113,
  debitStatus: "000",
  creditStatus: "000",
  merchantBillNo: "A1",
};
const DECLINED = { nQrTxnId: "T0", debitStatus: "B002", creditStatus: null };

test.each([
  [[], { outcome: "not_found" }],
  [[DECLINED], { outcome: "not_found" }],
  [[DECLINED, { creditStatus: "DEFER" }], { outcome: "paid", amount: 11_300, reference: "T1" }],
  [[{ creditStatus: "999", amount: 112.5 }], { outcome: "paid", amount: 11_250 }],
  [[{ creditStatus: "114" }], { outcome: "held" }],
  [[{ debitStatus: null }], { outcome: "unknown" }],
  [[{ nQrTxnId: null }], { outcome: "unconfirmed" }],
  [[{ merchantBillNo: "B2" }], { outcome: "unknown" }],
  [[{ tranType: "RFND" }], { outcome: "not_found" }],
  [[{}, {}], { listing: { credited: [{ reference: "T1" }] } }],
  [
    [{}, { nQrTxnId: "T2" }, { nQrTxnId: "R1", tranType: "RFND", amount: 13 }],
    { listing: { credited: [{}, {}], returned: 1300 } },
  ],
])("a report of %j reads as %j", (rows, verdict) => {
  const responseBody = rows.map((row) => ({ ...PAID, ...row }));
  expect(readReport(reply({ responseCode: "200", responseBody }), "A1")).toMatchObject(verdict);
});

test.each([
  [{ responseCode: "E001" }, CredentialsRefused, "IP address"],
  [{ responses: [{ responseCode: "E003" }] }, CredentialsRefused, "certificate"],
  [{ responseCode: "E999" }, ProviderUnreachable, "E999"],
  [{ responseCode: "000", data: { qrString: "0002" } }, ProviderUnreachable, "0002"],
])("asked for a code, %j is no code", (json, kind, words) => {
  expect(() => readCode(reply(json))).toThrow(kind);
  expect(() => readCode(reply(json))).toThrow(words);
});
