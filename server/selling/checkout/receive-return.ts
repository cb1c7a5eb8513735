import type { Order, Outcome, Problem } from "@/lib/checkout";
import { MINUTE } from "@/lib/dates";
import { checkoutPath } from "@/lib/paths";
import { tookMoney } from "@/lib/schemas/payment";
import { isWebUrl } from "@/lib/urls";
import { type Access, credentialsForAttempt } from "@/server/accounts/credentials/open";
import { isNoAnswer, NO_CREDENTIALS, refOf } from "@/server/money/payments/ask-provider";
import { logAttempt } from "@/server/money/payments/attempt-log";
import { lockPayment } from "@/server/money/payments/change";
import type { AttemptRow } from "@/server/money/payments/rows";
import { type Checked, checkAttempt, recordAnswer } from "@/server/money/payments/settle";
import type { App } from "@/server/platform/app";
import { updateOwn } from "@/server/platform/db/scoped";
import { defineTopic } from "@/server/platform/events/topics";
import { countUse } from "@/server/platform/http/rate-limit";
import { inTransaction } from "@/server/platform/tenant";
import type { ReturnReading } from "@/server/providers/provider";
import { findProvider, providerNamed } from "@/server/providers/registry";
import { type Checkout, findCheckoutByAttempt } from "./find";
import { holdOf, orderOf, receiptOf, shopUrlOf } from "./view";

export type ReturnAnswer =
  | { status: 302; location: string }
  | { status: 200 | 202 | 400; order: Order; stage: Outcome }
  | { status: 400 | 404 | 500; problem: Problem; order?: Order };

/** The first authentic return from an attempt, with the attempt as it stood before. */
export const shopperReturned = defineTopic<AttemptRow>("shopper.returned");

/** Past this, a return is answered from what is stored, so that it can neither flood the provider nor fill the log. */
const MAX_RETURNS_PER_ATTEMPT = { max: 60, windowMs: MINUTE };
const GAVE_UP: ReturnReading = { authentic: true, says: "gave_up", word: null, detail: "" };

function read(attempt: AttemptRow, candidates: Access[], query: URLSearchParams): ReturnReading {
  const provider = providerNamed(attempt.provider);
  return candidates
    .map(({ credentials }) => provider.readReturn(credentials, refOf(attempt), query))
    .reduce((best, reading) => (best.authentic ? best : reading));
}

/** Keeps what the browser said. It is only a hint: none of it changes the payment. */
async function noteReturn({ tenant }: Checkout, attempt: AttemptRow, reading: ReturnReading): Promise<void> {
  const entry = reading.authentic
    ? { outcome: reading.says === "gave_up" ? "gave_up" : "authentic", word: reading.word, detail: reading.detail }
    : { outcome: "rejected", detail: reading.reason };
  await logAttempt(tenant, attempt.id, { kind: "return", source: "return", ...entry });
  if (!reading.authentic) return;
  await inTransaction(tenant, async (tx) => {
    const before = (await lockPayment(tx, attempt.payment_id)).attempts.find(({ id }) => id === attempt.id);
    if (before && !before.returned) await shopperReturned.publish(tx, before);
    const hint = { paid: { claimed_paid: true }, gave_up: { gave_up: true }, nothing: {} }[reading.says];
    await updateOwn(tx, "attempts")
      .set({ returned: true, ...hint })
      .where("id", "=", attempt.id)
      .execute();
  });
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
  if (attempt.status === "failed" && (gaveUp || answer?.outcome === "failed")) {
    return gaveUp
      ? { status: 302, location: checkout.tenant.app.settings.url + checkoutPath(order.id) }
      : { status: 400, order, stage: { name: "declined", provider, word } };
  }
  return {
    status: answer ? 400 : 202,
    order,
    stage: { name: "waiting", provider, word, mayRetry: !attempt.claimed_paid },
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
  if (!checkout || !attempt || (registeredFor ?? attempt.merchant_id) !== attempt.merchant_id)
    return { status: 404, problem: "not_found" };
  const { tenant } = checkout;
  const { exceeded } = await countUse(tenant, { bucket: `returns:${attemptId}`, ...MAX_RETURNS_PER_ATTEMPT });

  const candidates = await credentialsForAttempt(tenant, providerNamed(provider), attempt);
  if (candidates.length === 0) {
    if (tookMoney(attempt.status)) return answerFor(checkout, attempt, null, isFailureUrl);
    if (!exceeded) await logAttempt(tenant, attemptId, { kind: "return", source: "return", ...NO_CREDENTIALS });
    return { status: 500, problem: "credentials_missing", order: orderOf(checkout) };
  }

  const reading = isFailureUrl ? GAVE_UP : read(attempt, candidates, query);
  if (!exceeded) await noteReturn(checkout, attempt, reading);
  if (!reading.authentic) return { status: 400, problem: "not_authentic", order: orderOf(checkout) };

  const { proof, word, detail } = reading;
  const check = (): Promise<Checked> =>
    proof
      ? recordAnswer(tenant, attempt, { ...proof, word, detail }, { source: "return" })
      : checkAttempt(tenant, attempt, "return");
  // A proof costs the provider nothing, and may be the only word that we ever get, so no limit holds it back.
  const checked = (exceeded && proof?.outcome !== "paid") || tookMoney(attempt.status) ? null : await check();
  return answerFor({ ...checkout, ...checked?.rows }, checked?.attempt ?? attempt, checked, reading.says === "gave_up");
}
