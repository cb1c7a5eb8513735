import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { NOTICE_WORDING } from "@/components/checkout/wording";
import { checkoutPath } from "@/lib/paths";
import type { PayState } from "@/lib/payer";
import { shopperOf } from "@/server/platform/http/shopper-limit";
import { pageLanguage } from "@/server/selling/checkout/language";
import type { Payer } from "@/server/selling/payer/find";
import { type Press, startPaying } from "@/server/selling/payer/pay";

/** Leads from "Pay" on the payer's page at `pagePath` to a checkout, or says what is wrong. */
export async function answerPress(
  payer: Payer,
  form: FormData,
  { pagePath, ...press }: Omit<Press, "amount"> & { pagePath: string },
): Promise<PayState> {
  const typed = form.has("amount") ? String(form.get("amount")) : undefined;
  const answer = await startPaying(payer, { ...press, amount: typed }, shopperOf(await headers()));
  if ("paymentId" in answer) redirect(checkoutPath(answer.paymentId));
  const t = await pageLanguage();
  if ("complaint" in answer) {
    // The figure in paisa is for programs.
    const complaint = t.error(answer.complaint).replace(/ \(\d+ paisa\)/, "");
    return { typed, complaint: t("{label} {complaint}.", { label: t("Amount"), complaint }) };
  }
  if (answer.refused === "stale") redirect(pagePath);
  return { typed, error: t(NOTICE_WORDING.rate_limited) };
}
