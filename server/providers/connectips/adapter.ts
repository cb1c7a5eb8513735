import { createSign } from "node:crypto";
import { newAttemptId } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { basicAuthorization, jsonPost, unusable } from "@/server/providers/http";
import { expiryOf } from "@/server/providers/keys/nchl-key";
import {
  type AttemptRef,
  type Connection,
  type Provider,
  ProviderUnreachable,
  type Reply,
} from "@/server/providers/provider";
import { plainRemark } from "@/server/providers/remark";
import { type ConnectipsCredentials, credentialsSchema, readCredentials } from "./credentials";
import { readValidation, withDetail, withoutDetail } from "./replies";
import { connectipsSimulator } from "./simulator/routes";

/** DD/MM/YYYY. */
const DATE = new Intl.DateTimeFormat("en-GB", { timeZone: "Asia/Kathmandu" });

/** Signs the fields in the order given. NCHL's templates show spaces after some commas, but there are none. */
function token(fields: Record<string, string>, privateKey: string): string {
  const message = Object.entries(fields).map(([name, value]) => `${name}=${value}`);
  return createSign("RSA-SHA256").update(message.join(",")).sign(privateKey, "base64");
}

function ask(
  { credentials, urls, call }: Connection<ConnectipsCredentials, "gateway">,
  api: "validatetxn" | "gettxndetail",
  { id, amount }: AttemptRef,
): Promise<Reply> {
  const { merchant_id, app_id, password, private_key } = credentials;
  // REFERENCEID here is the form's TXNID.
  const signed = { MERCHANTID: merchant_id, APPID: app_id, REFERENCEID: id, TXNAMT: String(amount) };
  const rest = JSON.stringify({ appId: app_id, referenceId: id, txnAmt: amount, token: token(signed, private_key) });
  // The merchant's id is a JSON number of up to 20 digits, more than a JavaScript number holds.
  const body = `{"merchantId":${merchant_id},${rest.slice(1)}`;
  const headers = { Authorization: basicAuthorization(app_id, password) };
  return call(`${urls.gateway}/connectipswebws/api/creditor/${api}`, jsonPost(body, headers));
}

export const connectips: Provider<ConnectipsCredentials, "gateway"> = {
  name: "connectips",
  label: "connectIPS",
  color: "#1b4f9c",
  urls: {
    gateway: {
      variable: "CONNECTIPS_URL",
      live: "https://login.connectips.com",
      test: "https://uat.connectips.com",
      simulatorPath: "",
    },
  },
  credentialFields: credentialsSchema,
  readCredentials,
  expiryOf,
  accountOf: (credentials) => credentials.app_id,
  // NCHL publishes neither its test key nor a password.
  publicTestField: () => null,
  simulator: connectipsSimulator,
  reportsReversals: true,

  async begin({ credentials, urls }, { attemptId, amounts, description, now }) {
    const fields = {
      MERCHANTID: credentials.merchant_id,
      APPID: credentials.app_id,
      APPNAME: credentials.app_name,
      TXNID: attemptId,
      TXNDATE: DATE.format(now).replaceAll("/", "-"),
      TXNCRNCY: "NPR",
      TXNAMT: String(amounts.total),
      REFERENCEID: attemptId,
      REMARKS: plainRemark(description, 50),
      PARTICULARS: plainRemark(description, 100),
    };
    const TOKEN = token({ ...fields, TOKEN: "TOKEN" }, credentials.private_key);
    const url = `${urls.gateway}/connectipswebgw/loginpage`;
    return { nextAction: { type: "form", url, fields: { ...fields, TOKEN } } };
  },

  attemptIdInReturn: (query) => query.get("TXNID"),

  // The return is unsigned, and holds nothing but the id.
  readReturn: (_credentials, _attempt, query) => ({
    authentic: true,
    says: "nothing",
    word: null,
    detail: String(query),
  }),

  async check(connection, attempt) {
    const answer = readValidation(await ask(connection, "validatetxn", attempt), attempt.id);
    if (answer.outcome !== "paid" && answer.outcome !== "failed") return answer;
    try {
      return withDetail(answer, await ask(connection, "gettxndetail", attempt), attempt);
    } catch (error) {
      if (error instanceof ProviderUnreachable) return withoutDetail(answer, error.message);
      throw error;
    }
  },

  // Good credentials are told by both calls that a made-up transaction was not found.
  async testConnection(connection) {
    const attempt = { id: newAttemptId(), amount: paisa(1000), handle: null };
    for (const api of ["validatetxn", "gettxndetail"] as const) {
      const reply = await ask(connection, api, attempt);
      if (readValidation(reply, attempt.id).outcome === "unknown") throw unusable(reply);
    }
  },
};
