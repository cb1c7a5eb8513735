import { randomText } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { parse } from "@/lib/parse";
import { jsonPost } from "@/server/providers/http";
import { type Connection, CredentialsRefused, type Provider, type Reply } from "@/server/providers/provider";
import { credentialsSchema, type KhaltiCredentials, publicTestField } from "./credentials";
import { readInitiation, readLookup, readRefund } from "./replies";
import { khaltiSimulator } from "./simulator/routes";

type KhaltiConnection = Connection<KhaltiCredentials, "api">;

/** Khalti states no limit, but the name comes back in the return's address, at nine bytes a Nepali letter. */
const MAX_NAME_LENGTH = 80;

/** Every path ends in "/". Without it Khalti redirects, and the body is lost. */
async function post({ credentials, urls, call }: KhaltiConnection, path: `/${string}/`, body: object): Promise<Reply> {
  const headers = { Authorization: `Key ${credentials.secret_key}` };
  const reply = await call(urls.api + path, jsonPost(JSON.stringify(body), headers));
  if (reply.status !== 401) return reply;
  throw new CredentialsRefused("Khalti refused the secret key. Its live and test servers each have their own.");
}

function orderName(description: string | null): string {
  const oneLine = (description ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim();
  return [...oneLine].slice(0, MAX_NAME_LENGTH).join("").trim() || "Payment";
}

async function lookUp(connection: KhaltiConnection, pidx: string): ReturnType<Provider["check"]> {
  return readLookup(await post(connection, "/api/v2/epayment/lookup/", { pidx }), pidx);
}

export const khalti: Provider<KhaltiCredentials, "api"> = {
  name: "khalti",
  label: "Khalti",
  color: "#5c2d91",
  urls: {
    api: { variable: "KHALTI_URL", live: "https://khalti.com", test: "https://dev.khalti.com", simulatorPath: "" },
  },
  minimumTotal: paisa(1000),
  credentialFields: credentialsSchema,
  readCredentials: (input) => parse(credentialsSchema, input),
  // Khalti gives a merchant no name but its key, and a payment in flight must survive a change of key.
  accountOf: () => "Khalti merchant account",
  publicTestField,
  simulator: khaltiSimulator,

  async begin(connection, { attemptId, amounts, description, successUrl }) {
    const reply = await post(connection, "/api/v2/epayment/initiate/", {
      return_url: successUrl,
      website_url: new URL("/", successUrl).href,
      amount: amounts.total,
      purchase_order_id: attemptId,
      purchase_order_name: orderName(description),
    });
    const { pidx, paymentUrl } = readInitiation(reply);
    return { nextAction: { type: "redirect", url: paymentUrl }, handle: pidx };
  },

  // The return is unsigned and may be bare. It only makes us look up the pidx that we stored.
  readReturn(_credentials, attempt, query) {
    if ((query.get("pidx") || attempt.handle) !== attempt.handle)
      return { authentic: false, reason: "Its pidx belongs to another attempt." };
    const word = query.get("status");
    const says = word?.toLowerCase() === "user canceled" ? "gave_up" : "nothing";
    return { authentic: true, says, word, detail: String(query) };
  },

  check: (connection, attempt) => lookUp(connection, attempt.handle ?? ""),

  // A good key is told that the pidx is unknown.
  async testConnection(connection) {
    await lookUp(connection, randomText(22));
  },

  refunds: {
    // Khalti's text says that a part is in paisa and its examples show rupees. A wrong guess refunds 100 times as much.
    partial: false,
    async send(connection, { paymentReference }) {
      const id = encodeURIComponent(paymentReference);
      return readRefund(await post(connection, `/api/merchant-transaction/${id}/refund/`, {}));
    },
  },
};
