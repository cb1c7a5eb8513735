import { NOTICES } from "@/lib/checkout";
import { MINUTE } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { checkoutPath, handoffPath } from "@/lib/paths";
import type { NextAction } from "@/lib/schemas/payment";
import { providersFor } from "@/server/money/payments/choose-provider";
import { startAttempt } from "@/server/money/payments/start-attempt";
import type { AttemptRow } from "@/server/money/state/rows";
import { statusAt } from "@/server/money/state/status";
import { updateOwn } from "@/server/platform/db/scoped";
import { tooMany } from "@/server/platform/http/rate-limit";
import { countShopper, type Shopper } from "@/server/platform/http/shopper-limit";
import type { Checkout } from "./find";
import { attemptWithCode, isQr, startScan } from "./scan";

const ATTEMPT_LIMIT = { bucket: "attempts-from", perBrowser: 30, perIp: 240, windowMs: MINUTE };
/** A form older than this is signed afresh, so that the close early polls fall while the shopper is paying. */
const FORM_LIFE = 5 * MINUTE;

/** Starts an attempt for a shopper, and answers where their browser goes next. */
export async function handOff(checkout: Checkout, provider: string, shopper: Shopper): Promise<string> {
  const { tenant, payment } = checkout;
  const rails = providersFor(checkout.providers, payment.total_amount).filter(isQr);
  const rail = rails.find(({ name }) => name === provider);
  const withCode = rail && attemptWithCode(checkout, tenant.now());
  if (withCode) return handoffPath(payment.id, withCode.id);
  try {
    const usage = await countShopper(tenant, shopper, ATTEMPT_LIMIT);
    if (usage.exceeded) throw tooMany("attempts", usage);
    const { id, next_action } = await (rail
      ? startScan(tenant, payment.id, [...new Set([rail, ...rails])])
      : startAttempt(tenant, payment.id, provider));
    return next_action.type === "redirect" ? next_action.url : handoffPath(payment.id, id);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const notice = NOTICES.find((known) => known === error.code);
    return checkoutPath(payment.id) + (notice ? `?notice=${notice}` : "");
  }
}

export type ProviderForm = NextAction & { type: "form" };

/** The attempt's signed form, while it is still good to send. */
export function unsentForm({ tenant, payment }: Checkout, attempt: AttemptRow): ProviderForm | null {
  const now = tenant.now();
  const isFresh =
    !attempt.sent && attempt.status === "pending" && now.getTime() - attempt.created_at.getTime() < FORM_LIFE;
  return isFresh && statusAt(payment, now) === "pending" && attempt.next_action?.type === "form"
    ? attempt.next_action
    : null;
}

/**
 * Where a browser that posts the attempt's form is sent. Providers refuse an id the second time, and Back, reload
 * and a double tap all post twice. So the form comes here first: once it goes on unchanged (307), and after that
 * the shopper gets a new attempt (303).
 */
export async function relayForm(
  checkout: Checkout,
  attempt: AttemptRow,
  shopper: Shopper,
): Promise<{ status: 303 | 307; location: string }> {
  const form = unsentForm(checkout, attempt);
  const claimed =
    form &&
    (await updateOwn(checkout.tenant, "attempts", { id: attempt.id })
      .set({ sent: true })
      .where("sent", "=", false)
      .returning("id")
      .executeTakeFirst());
  if (form && claimed) return { status: 307, location: form.url };
  return { status: 303, location: await handOff(checkout, attempt.provider, shopper) };
}
