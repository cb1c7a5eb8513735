import { DAY, HOUR, MINUTE } from "@/lib/dates";
import { randomText } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { parse } from "@/lib/parse";
import { jsonPost } from "@/server/providers/http";
import { EARLY_POLLS } from "@/server/providers/poll-times";
import {
  type Connection,
  CredentialsRefused,
  type Provider,
  type Reply,
  type ReturnClaim,
} from "@/server/providers/provider";
import { credentialsSchema, type KhaltiCredentials, publicTestField } from "./credentials";
import { readInitiation, readLookup, readRefund } from "./replies";
import { khaltiSimulator } from "./simulator/routes";

type KhaltiConnection = Connection<KhaltiCredentials, "api">;

/** Khalti states no limit, but the name comes back in the return's address, at nine bytes a Nepali letter. */
const MAX_NAME_LENGTH = 80;
const LINK_LIFE = HOUR;
const RETURN_CLAIMS = new Map<string | undefined, ReturnClaim>([
  ["user canceled", "gave_up"],
  ["pending", "undecided"],
]);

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

async function lookUp(
  connection: KhaltiConnection,
  pidx: string,
  isPendingStuck?: boolean,
): ReturnType<Provider["check"]> {
  return readLookup(await post(connection, "/api/v2/epayment/lookup/", { pidx }), pidx, isPendingStuck);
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
  reportsReversals: true,
  // Its link dies after an hour and the lookup says so, which leaves little to ask about after that.
  pollTimes: [...EARLY_POLLS, ...[7, 10, 15, 20, 30, 45, 62].map((age) => age * MINUTE), 3 * HOUR, DAY],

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
    const says = RETURN_CLAIMS.get(word?.toLowerCase()) ?? "nothing";
    return { authentic: true, says, word, detail: String(query) };
  },

  // An untouched link may read as Pending, and a hold would close the shopper's checkout. So that word alone is not one.
  check: (connection, { handle, returnedUndecided, ageMs = 0 }) =>
    lookUp(connection, handle ?? "", returnedUndecided || ageMs > LINK_LIFE + MINUTE),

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
