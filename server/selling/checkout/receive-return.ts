import type { Order, Outcome, Problem } from "@/lib/checkout";
import { MINUTE } from "@/lib/dates";
import { checkoutPath } from "@/lib/paths";
import { tookMoney } from "@/lib/schemas/payment";
import { isWebUrl } from "@/lib/urls";
import { credentialsForAttempt } from "@/server/accounts/credentials/open";
import { isNoAnswer, NO_CREDENTIALS, refOf } from "@/server/money/payments/ask-provider";
import { logAttempt } from "@/server/money/payments/attempt-log";
import { changePayment } from "@/server/money/payments/change";
import { type Checked, checkAttempt, recordAnswer } from "@/server/money/payments/settle";
import type { AttemptRow } from "@/server/money/state/rows";
import type { App } from "@/server/platform/app";
import { countUse } from "@/server/platform/http/rate-limit";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { ReturnReading } from "@/server/providers/provider";
import { findProvider, providerNamed } from "@/server/providers/registry";
import { type Checkout, findCheckoutByAttempt } from "./find";
import { holdOf, orderOf, receiptOf, shopUrlOf } from "./view";

export type ReturnAnswer =
  | { status: 302; location: string }
  | { status: 200 | 202 | 400; order: Order; stage: Outcome }
  | { status: 400 | 404 | 500 | 503; problem: Problem; order?: Order };

/** Past this, a return is answered from what is stored, so that it can neither flood the provider nor fill the log. */
const MAX_RETURNS_PER_ATTEMPT = { max: 60, windowMs: MINUTE };
const GAVE_UP: ReturnReading = { authentic: true, says: "gave_up", word: null, detail: "" };

/** Keeps what the browser said, and answers the attempt as it then stands. */
async function noteReturn({ tenant }: Checkout, attempt: AttemptRow, reading: ReturnReading): Promise<AttemptRow> {
  const entry = reading.authentic
    ? { outcome: reading.says === "gave_up" ? "gave_up" : "authentic", word: reading.word, detail: reading.detail }
    : { outcome: "rejected", detail: reading.reason };
  const log = (to: Tenant): Promise<void> => logAttempt(to, attempt.id, { kind: "return", source: "return", ...entry });
  if (!reading.authentic) return log(tenant).then(() => attempt);
  try {
    return await inTransaction(tenant, async (tx) => {
      const changed = await changePayment(tx, attempt.payment_id, {
        type: "returned",
        attemptId: attempt.id,
        says: reading.says,
      });
      await log(tx);
      return changed.attempts.find(({ id }) => id === attempt.id) ?? attempt;
    });
  } catch (error) {
    // It may be the only word that we ever get, so a person must still be able to read it.
    await log(tenant).catch(() => {});
    throw error;
  }
}

function answerFor(checkout: Checkout, attempt: AttemptRow, checked: Checked | null, gaveUp: boolean): ReturnAnswer {
  const order = orderOf(checkout);
  const receipt = receiptOf(checkout);
  if (receipt) {
    const location = shopUrlOf(checkout);
    // Browsers open an app at a tap, and often not at a redirect. So that URL is the receipt's button.
    return location && isWebUrl(location) ? { status: 302, location } : { status: 200, order, stage: receipt };
  }
  const provider = providerNamed(attempt.provider).label;
  const answer = checked && !isNoAnswer(checked.answer) ? checked.answer : null;
  const word = answer ? attempt.provider_status : null;
  if (attempt.status === "on_hold") return { status: 400, order, stage: holdOf(attempt) };
  if (attempt.status === "failed" && (gaveUp || answer?.outcome === "failed" || attempt.amount_received > 0)) {
    return gaveUp
      ? { status: 302, location: checkout.tenant.app.settings.url + checkoutPath(order.id) }
      : { status: 400, order, stage: { name: "declined", provider, word } };
  }
  return {
    status: answer && answer.outcome !== "unconfirmed" ? 400 : 202,
    order,
    stage: { name: "waiting", provider, word, mayRetry: attempt.claimed_at === null },
  };
}

/** A shopper is back from a provider, at `/callbacks/{provider}/{attempt}[/failure]`. By itself that changes nothing: it makes us ask. */
export async function receiveReturn(app: App, { pathname, search }: URL): Promise<ReturnAnswer> {
  const [provider = "", id, ending, ...rest] = pathname.split("/").filter(Boolean).slice(1);
  const isFailureUrl = ending === "failure";
  // eSewa adds "?data=" even after another "?".
  const query = new URLSearchParams(search.slice(1).replaceAll("?", "&"));
  // An address that was registered in advance names the merchant, and the attempt comes in the query.
  const registeredFor = id?.startsWith("mer_") ? id : null;
  const attemptId = registeredFor ? findProvider(provider)?.attemptIdInReturn?.(query) : id !== "failure" && id;
  if (rest.length > 0 || (ending !== undefined && !isFailureUrl)) return { status: 404, problem: "not_found" };
  if (!attemptId) return { status: 400, problem: "missing_id" };
  const checkout = await findCheckoutByAttempt(app, provider, attemptId);
  const attempt = checkout?.attempts.find(({ id }) => id === attemptId);
  const readReturn = findProvider(provider)?.readReturn;
  if (!checkout || !attempt || !readReturn || (registeredFor ?? attempt.merchant_id) !== attempt.merchant_id)
    return { status: 404, problem: "not_found" };
  const { tenant } = checkout;
  const { exceeded } = await countUse(tenant, { bucket: `returns:${attemptId}`, ...MAX_RETURNS_PER_ATTEMPT });

  const candidates = await credentialsForAttempt(tenant, providerNamed(provider), attempt);
  if (candidates.length === 0) {
    if (tookMoney(attempt.status)) return answerFor(checkout, attempt, null, isFailureUrl);
    if (!exceeded) await logAttempt(tenant, attemptId, { kind: "return", source: "return", ...NO_CREDENTIALS });
    return { status: 500, problem: "credentials_missing", order: orderOf(checkout) };
  }

  const reading = candidates
    .map(({ credentials }) => (isFailureUrl ? GAVE_UP : readReturn(credentials, refOf(attempt, tenant.now()), query)))
    .reduce((best, next) => (best.authentic ? best : next));
  // A first signed "paid" is kept even past the limit, which anyone who knows the URL can use up.
  const isNewClaim = reading.authentic && reading.says === "paid" && !attempt.claimed_paid;
  const noted = exceeded && !isNewClaim ? attempt : await noteReturn(checkout, attempt, reading);
  if (!reading.authentic) return { status: 400, problem: "not_authentic", order: orderOf(checkout) };

  const { proof, word, detail } = reading;
  const check = (): Promise<Checked> =>
    proof ? recordAnswer(tenant, noted, { ...proof, word, detail }, "return") : checkAttempt(tenant, noted, "return");
  // A proof costs the provider nothing, and may be the only word that we ever get, so no limit holds it back.
  const checked = (exceeded && proof?.outcome !== "paid") || tookMoney(attempt.status) ? null : await check();
  return answerFor({ ...checkout, ...checked?.state }, checked?.attempt ?? noted, checked, reading.says === "gave_up");
}
