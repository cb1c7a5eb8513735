import { LANGUAGES } from "@/lib/language/languages";
import type { Locale } from "@/lib/locale";
import { checkoutPath } from "@/lib/paths";
import { readSeller } from "@/server/accounts/merchants/seller";
import type { PaymentChange } from "@/server/money/payments/topics";
import { balanceOf } from "@/server/money/state/balance";
import type { PaymentRow } from "@/server/money/state/rows";
import { isNewlyUndone } from "@/server/money/state/status";
import { inSavepoint } from "@/server/notices/messages/savepoint";
import { tellShopper } from "@/server/notices/messages/to-shopper";
import { updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { type News, writeToShopper } from "./wording";

/** Each with the id of what it is about, since a shopper hears of that once. */
function newsIn({ before, after }: PaymentChange): (News & { id: string })[] {
  const { payment, refunds, events } = after;
  return events.flatMap(({ type, refundId }): (News & { id: string })[] => {
    const refund = refunds.find(({ id }) => id === refundId);
    if (type === "refund.succeeded" && refund)
      return isNewlyUndone(before, after, refund.attempt_id)
        ? []
        : [{ purpose: "refund", id: refund.id, amount: refund.amount }];
    const whole = { id: payment.id, amount: balanceOf(after).price };
    if (type === "payment.succeeded") return [{ purpose: "receipt", ...whole }];
    const isShipped = payment.fulfillment_status === "shipped" && before.payment.fulfillment_status !== "delivered";
    return type === "payment.fulfillment_updated" && isShipped ? [{ purpose: "shipped", ...whole }] : [];
  });
}

/** Tells the shopper, if the payment asks for that, or leaves it to a business that does. */
export async function tellShopperOfChange(tx: Tenant, change: PaymentChange): Promise<void> {
  const { payment } = change.after;
  const { send_receipt, customer_email: email, customer_phone: phone } = payment;
  if (!(email ?? phone)) return;
  const wanted = newsIn(change).filter(({ purpose }) => send_receipt ?? tx.shopperMessages.includes(purpose));
  if (wanted.length === 0) return;
  const seller = await readSeller(tx);
  const t = LANGUAGES[payment.locale ?? "en"];
  for (const news of wanted) {
    const { purpose, id } = news;
    await inSavepoint(tx, () =>
      tellShopper(tx, {
        purpose,
        email,
        phone,
        t,
        path: checkoutPath(payment.id),
        paymentIds: [payment.id],
        onceKey: `${purpose} ${id}`,
        write: (url) => writeToShopper(t, seller, payment, news, url),
      }),
    );
  }
}

/** Remembers the language that a shopper is paying in, for their messages. */
export async function noteLocale(
  { tenant, payment }: { tenant: Tenant; payment: PaymentRow },
  locale: Locale,
): Promise<void> {
  const canBeTold = payment.customer_email !== null || payment.customer_phone !== null;
  if (!canBeTold || payment.paid_at || payment.locale === locale) return;
  await updateOwn(tenant, "payments", { id: payment.id }).set({ locale }).execute();
}
