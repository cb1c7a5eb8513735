import { toDecimalRupees } from "@/lib/money";
import { basicAuthorization, formPost, jsonPost, unusable } from "@/server/providers/http";
import {
  type Answer,
  type AttemptRef,
  type Connection,
  CredentialsRefused,
  type Handoff,
  type Provider,
  ProviderUnreachable,
} from "@/server/providers/provider";
import { plainRemark } from "@/server/providers/remark";
import { trialHandoff } from "@/server/providers/trial-handoff";
import { credentialsSchema, type FonepayCredentials, publicTestField, readCredentials } from "./credentials";
import { readingOf, readStatus } from "./replies";
import { STATUS_RESOURCE, signRequest, signStatusCall, verifyReturn } from "./signature";
import { fonepaySimulator } from "./simulator/routes";

type FonepayConnection = Connection<FonepayCredentials, "form" | "status">;

const FORM_PATH = "/api/merchantRequest";
const MAX_RETURN_URL_LENGTH = 150;
/** MM/DD/YYYY. */
const DATE = new Intl.DateTimeFormat("en-US", {
  timeZone: "Asia/Kathmandu",
  month: "2-digit",
  day: "2-digit",
  year: "numeric",
});

function signedForm(credentials: FonepayCredentials, handoff: Handoff): Record<string, string> {
  const { attemptId, amounts, description, successUrl, now } = handoff;
  if (successUrl.length > MAX_RETURN_URL_LENGTH) {
    throw new ProviderUnreachable(
      `Its return address may have ${MAX_RETURN_URL_LENGTH} characters, and ours has ${successUrl.length}. Shorten BHUKTANI_URL.`,
    );
  }
  const fields = {
    PID: credentials.merchant_code,
    MD: "P",
    PRN: attemptId,
    AMT: toDecimalRupees(amounts.total),
    CRN: "NPR",
    DT: DATE.format(now),
    R1: plainRemark(description, 160),
    R2: "N/A",
    RU: successUrl,
  };
  return { ...fields, DV: signRequest(fields, credentials.secret_key) };
}

async function check({ credentials, urls, call }: FonepayConnection, attempt: AttemptRef): Promise<Answer> {
  const asked = { prn: attempt.id, merchantCode: credentials.merchant_code };
  const body = JSON.stringify({ ...asked, amount: toDecimalRupees(attempt.amount) });
  const headers = {
    Authorization: basicAuthorization(credentials.username, credentials.password),
    auth: signStatusCall(credentials, body),
  };
  return readStatus(await call(`${urls.status}/api${STATUS_RESOURCE}`, jsonPost(body, headers)), asked);
}

export const fonepay: Provider<FonepayCredentials, "form" | "status"> = {
  name: "fonepay",
  label: "Fonepay",
  color: "#c41e25",
  urls: {
    form: {
      variable: "FONEPAY_URL",
      live: "https://clientapi.fonepay.com",
      test: "https://dev-clientapi.fonepay.com",
      simulatorPath: "",
    },
    status: {
      variable: "FONEPAY_STATUS_URL",
      live: "https://merchantapi.fonepay.com",
      test: "https://dev-merchantapi.fonepay.com",
      simulatorPath: "",
    },
  },
  credentialFields: credentialsSchema,
  readCredentials,
  accountOf: (credentials) => credentials.merchant_code,
  publicTestField,
  simulator: fonepaySimulator,
  reportsReversals: false,
  canCheck: ({ username }) => username !== "",
  check,

  async begin({ credentials, urls }, handoff) {
    return { nextAction: { type: "form", url: urls.form + FORM_PATH, fields: signedForm(credentials, handoff) } };
  },

  readReturn(credentials, attempt, query) {
    if (!query.get("DV")) return { authentic: false, reason: "The address has no DV parameter." };
    const fields = verifyReturn(query, credentials.secret_key);
    if (!fields)
      return { authentic: false, reason: "The DV does not match: a field was changed, or another key signed it." };
    if (fields.PRN !== attempt.id || fields.PID !== credentials.merchant_code)
      return { authentic: false, reason: "It is signed, but for another attempt." };
    return readingOf(fields);
  },

  // The form tests the code and the key. Asking after the payment that it booked tests the username and password.
  async testConnection(connection, now) {
    const handoff = trialHandoff(now);
    const reply = await connection.call(
      connection.urls.form + FORM_PATH,
      formPost(signedForm(connection.credentials, handoff)),
    );
    if (reply.body.includes("Data Validation Failed"))
      throw new CredentialsRefused("Fonepay refused the merchant code or the secret key.");
    if (!reply.location) throw unusable(reply);
    if (connection.credentials.username)
      await check(connection, { id: handoff.attemptId, amount: handoff.amounts.total, handle: null });
  },
};
