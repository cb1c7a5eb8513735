import { createSign } from "node:crypto";
import { toFixedRupees } from "@/lib/money";
import { basicAuthorization, jsonPost } from "@/server/providers/http";
import { parseJsonObject, textField } from "@/server/providers/json";
import { expiryOf } from "@/server/providers/keys/nchl-key";
import { QR_POLLS } from "@/server/providers/poll-times";
import type { Connection, Provider, Reply } from "@/server/providers/provider";
import { qrAction } from "@/server/providers/qr";
import { testByBooking } from "@/server/providers/trial-handoff";
import { credentialsSchema, type NepalpayCredentials, readCredentials } from "./credentials";
import { readCode, readReport } from "./replies";
import { nepalpaySimulator } from "./simulator/routes";

const NPR = 524;

/** NCHL's templates show a space after each comma, but there is none. */
function sign(values: (string | number)[], { private_key }: NepalpayCredentials): string {
  return createSign("RSA-SHA256").update(values.join(",")).sign(private_key, "base64");
}

function send(
  { credentials, urls, call }: Connection<NepalpayCredentials, "api">,
  path: string,
  fields: object,
): Promise<Reply> {
  const { acquirer_id: acquirerId, merchant_id: merchantId, username, password } = credentials;
  const body = JSON.stringify({ acquirerId, merchantId, ...fields });
  return call(urls.api + path, jsonPost(body, { Authorization: basicAuthorization(username, password) }));
}

export const nepalpay: Provider<NepalpayCredentials, "api"> = {
  name: "nepalpay",
  label: "NepalPay QR",
  color: "#12407f",
  method: "qr",
  urls: {
    api: {
      variable: "NEPALPAY_URL",
      live: "https://opennpi.connectips.com",
      test: "https://devopennpi.connectips.com",
      simulatorPath: "",
      apiPath: /\/(?:qr\/generateQR|nQR\/v1).*/,
    },
  },
  credentialFields: credentialsSchema,
  readCredentials,
  expiryOf,
  accountOf: (credentials) => credentials.merchant_id,
  publicTestField: () => null,
  simulator: nepalpaySimulator,
  reportsReversals: true,
  listsTransfers: true,
  pollTimes: QR_POLLS,

  async begin(connection, { attemptId, amounts }) {
    const { credentials } = connection;
    const { acquirer_id, merchant_id, username } = credentials;
    const [category, amount] = [Number(credentials.merchant_category_code), toFixedRupees(amounts.total)];
    const reply = await send(connection, "/qr/generateQR", {
      pointOfInitialization: 12,
      merchantName: credentials.merchant_name,
      merchantCategoryCode: category,
      merchantCountry: "NP",
      merchantCity: "Kathmandu",
      merchantPostalCode: "44600",
      merchantLanguage: "en",
      transactionCurrency: NPR,
      transactionAmount: amount,
      valueOfConvenienceFeeFixed: "0.00",
      billNumber: attemptId,
      storeLabel: "Store1",
      terminalLabel: "0",
      qrImage: false,
      token: sign([acquirer_id, merchant_id, category, NPR, amount, attemptId, username], credentials),
    });
    const { payload, traceId } = readCode(reply);
    return { nextAction: qrAction(payload, reply), handle: traceId };
  },

  async check(connection, { id, handle }) {
    return readReport(await send(connection, "/nQR/v1/merchanttxnreport", { validationTraceId: handle }), id);
  },

  // Its signature covers neither the amount nor the status, so there is nothing in it to check.
  push: {
    registered: { path: "/confirm-payment", attemptIdIn: (body) => textField(parseJsonObject(body), "merchantBillNo") },
    acknowledge(credentials, attemptId, body, now) {
      // Anyone can post here, so the merchant's key signs nothing of theirs but one plain word.
      const paymentRef = /^[\w-]{1,64}$/.exec(textField(parseJsonObject(body), "paymentRef") ?? "")?.[0] ?? "";
      const fields = {
        txnDate: now.toISOString(),
        status: "SUCCESS",
        message: "Received",
        merchantBillNo: attemptId,
        paymentRef,
      };
      return { ...fields, signature: sign(Object.values(fields), credentials) };
    },
  },

  testConnection: (connection, now) => testByBooking(nepalpay, connection, now),
};
