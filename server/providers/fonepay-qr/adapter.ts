import { createHmac } from "node:crypto";
import { toFixedRupees } from "@/lib/money";
import { parse } from "@/lib/parse";
import { publicTestField } from "@/server/providers/fonepay/credentials";
import { jsonPost, unusable } from "@/server/providers/http";
import { parseJsonObject, textField } from "@/server/providers/json";
import { QR_POLLS } from "@/server/providers/poll-times";
import { type Connection, CredentialsRefused, type Provider, type Reply } from "@/server/providers/provider";
import { qrAction } from "@/server/providers/qr";
import { plainRemark } from "@/server/providers/remark";
import { testByBooking } from "@/server/providers/trial-handoff";
import { credentialsSchema, type FonepayQrCredentials } from "./credentials";
import { fonepayQrSimulator } from "./simulator/routes";
import { readStatus } from "./status";

/** No list of its errors is public. These are the words of a refusal that is about the merchant. */
const ABOUT_CREDENTIALS = /validation|credential|username|password|unauthori[sz]ed|invalid merchant/i;

/** `signed` is in signing order. */
async function send(
  { credentials, urls, call }: Connection<FonepayQrCredentials, "api">,
  name: string,
  signed: Record<string, string>,
): Promise<Reply> {
  const { secret_key, username, password } = credentials;
  const dataValidation = createHmac("sha512", secret_key).update(Object.values(signed).join(",")).digest("hex");
  const body = JSON.stringify({ ...signed, dataValidation, username, password });
  const reply = await call(`${urls.api}/api/merchant/merchantDetailsForThirdParty/${name}`, jsonPost(body));
  const json = parseJsonObject(reply.body);
  const isRefusal = reply.status < 500 && (reply.status >= 400 || json?.success === false);
  if (reply.status === 401 || (isRefusal && ABOUT_CREDENTIALS.test(textField(json, "message") ?? "")))
    throw new CredentialsRefused("Fonepay refused the merchant code, the secret key, the username or the password.");
  return reply;
}

export const fonepayQr: Provider<FonepayQrCredentials, "api"> = {
  name: "fonepay_qr",
  label: "Fonepay QR",
  color: "#c41e25",
  method: "qr",
  urls: {
    api: {
      variable: "FONEPAY_QR_URL",
      live: "https://merchantapi.fonepay.com",
      test: "https://dev-merchantapi.fonepay.com",
      simulatorPath: "",
      apiPath: /\/api\/merchant\b.*/,
    },
  },
  credentialFields: credentialsSchema,
  readCredentials: (input) => parse(credentialsSchema, input),
  accountOf: (credentials) => credentials.merchant_code,
  publicTestField,
  simulator: fonepayQrSimulator,
  reportsReversals: false,
  pollTimes: QR_POLLS,

  async begin(connection, { attemptId, amounts, description }) {
    const reply = await send(connection, "thirdPartyDynamicQrDownload", {
      amount: toFixedRupees(amounts.total),
      prn: attemptId,
      merchantCode: connection.credentials.merchant_code,
      remarks1: plainRemark(description, 25).replace(/[^A-Za-z0-9]/g, ""),
      remarks2: attemptId,
    });
    const json = parseJsonObject(reply.body);
    if (reply.status >= 300 || json?.success === false) throw unusable(reply);
    return { nextAction: qrAction(textField(json, "qrMessage"), reply) };
  },

  async check(connection, attempt) {
    const asked = { prn: attempt.id, merchantCode: connection.credentials.merchant_code };
    return readStatus(await send(connection, "thirdPartyDynamicQrGetStatus", asked), attempt);
  },

  testConnection: (connection, now) => testByBooking(fonepayQr, connection, now),
};
