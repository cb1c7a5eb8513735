import { fromDecimalRupees, toDecimalRupees } from "@/lib/money";
import { parse } from "@/lib/parse";
import { formPost, unusable } from "@/server/providers/http";
import {
  type Answer,
  type AttemptRef,
  type Connection,
  CredentialsRefused,
  type Handoff,
  type Provider,
  ProviderUnreachable,
} from "@/server/providers/provider";
import { trialHandoff } from "@/server/providers/trial-handoff";
import { credentialsSchema, type EsewaCredentials, publicTestField } from "./credentials";
import { REQUEST_FIELDS, sign, verifyReturn } from "./signature";
import { esewaSimulator } from "./simulator/routes";
import { readStatus } from "./status";

type EsewaConnection = Connection<EsewaCredentials, "form" | "status">;

const FORM_PATH = "/api/epay/main/v2/form";
const STATUS_PATH = "/api/epay/transaction/status/";

function signedForm(credentials: EsewaCredentials, handoff: Handoff): Record<string, string> {
  const { attemptId, amounts, successUrl, failureUrl } = handoff;
  const fields = {
    amount: toDecimalRupees(amounts.price),
    tax_amount: toDecimalRupees(amounts.tax),
    product_service_charge: toDecimalRupees(amounts.service),
    product_delivery_charge: toDecimalRupees(amounts.delivery),
    total_amount: toDecimalRupees(amounts.total),
    transaction_uuid: attemptId,
    product_code: credentials.product_code,
    success_url: successUrl,
    failure_url: failureUrl,
    signed_field_names: REQUEST_FIELDS.join(","),
  };
  return { ...fields, signature: sign(REQUEST_FIELDS, fields, credentials.secret_key) };
}

async function check({ credentials, urls, call }: EsewaConnection, attempt: AttemptRef): Promise<Answer> {
  const url = new URL(urls.status);
  url.searchParams.set("product_code", credentials.product_code);
  url.searchParams.set("total_amount", toDecimalRupees(attempt.amount));
  url.searchParams.set("transaction_uuid", attempt.id);
  return readStatus(await call(url.href), { uuid: attempt.id, productCode: credentials.product_code });
}

export const esewa: Provider<EsewaCredentials, "form" | "status"> = {
  name: "esewa",
  label: "eSewa",
  color: "#2e7d1e",
  urls: {
    form: {
      variable: "ESEWA_FORM_URL",
      live: `https://epay.esewa.com.np${FORM_PATH}`,
      test: `https://rc-epay.esewa.com.np${FORM_PATH}`,
      simulatorPath: FORM_PATH,
    },
    status: {
      variable: "ESEWA_STATUS_URL",
      live: `https://esewa.com.np${STATUS_PATH}`,
      test: `https://rc.esewa.com.np${STATUS_PATH}`,
      simulatorPath: STATUS_PATH,
    },
  },
  credentialFields: credentialsSchema,
  readCredentials: (input) => parse(credentialsSchema, input),
  accountOf: (credentials) => credentials.product_code,
  publicTestField,
  simulator: esewaSimulator,
  reportsReversals: true,
  check,

  async begin({ credentials, urls }, handoff) {
    return { nextAction: { type: "form", url: urls.form, fields: signedForm(credentials, handoff) } };
  },

  readReturn(credentials, attempt, query) {
    const data = query.get("data");
    if (!data) return { authentic: false, reason: "The address has no data parameter." };
    const verification = verifyReturn(data, credentials.secret_key);
    if (!verification.authentic) return verification;
    const { fields } = verification;
    if (fields.transaction_uuid !== attempt.id || fields.product_code !== credentials.product_code) {
      return { authentic: false, reason: "It is signed, but for another attempt." };
    }
    if (fromDecimalRupees(fields.total_amount) !== attempt.amount) {
      return { authentic: false, reason: `It is signed, but for another amount: Rs ${fields.total_amount}.` };
    }
    return {
      authentic: true,
      says: fields.status === "COMPLETE" ? "paid" : "nothing",
      word: fields.status,
      detail: JSON.stringify(fields),
    };
  },

  // The status call takes no key, so only a form can test one. The booking that it makes lapses unpaid.
  async testConnection(connection, now) {
    const handoff = trialHandoff(now);
    const reply = await connection.call(connection.urls.form, formPost(signedForm(connection.credentials, handoff)));
    if (reply.body.includes("ES104")) throw new CredentialsRefused("eSewa refused the secret key.");
    if (reply.body.includes("Unable to fetch merchant key"))
      throw new CredentialsRefused("eSewa does not know the product code.");
    if (!reply.location?.includes("bookingId=")) throw unusable(reply);
    // It is on another host, and no payment settles without it.
    await check(connection, { id: handoff.attemptId, amount: handoff.amounts.total, handle: null }).catch(
      (error: Error) => {
        throw new ProviderUnreachable(`The key is right, but the status call failed. ${error.message}`);
      },
    );
  },
};
