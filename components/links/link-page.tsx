import type { ComponentProps, ReactNode } from "react";
import { Frame } from "@/components/checkout/frame";
import type { Language, Phrase } from "@/lib/language/language";
import type { LinkState } from "@/lib/link-price";
import { checkoutPath } from "@/lib/paths";
import type { PaymentLink } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import type { Seller } from "@/lib/seller";
import { LINK_STYLES } from "@/lib/shopper-styles";
import { OrderForm } from "./order-form";
import { fieldsOf } from "./order-questions";
import { Product } from "./product";

const NOT_OPEN: Record<Exclude<LinkState, "open">, Phrase> = {
  closed: "This link is not open. Please contact the shop.",
  sold_out: "Sold out. Please contact the shop.",
  all_reserved: "Other shoppers are paying for the last ones. Look again in 15 minutes.",
};

interface Reminder {
  advice: Phrase;
  see: Phrase;
  again: Phrase;
}

/** What stands between a shopper and paying twice. */
function reminderOf({ status, attempts }: Payment): Reminder | null {
  if (status === "succeeded" || status === "partially_refunded") {
    return {
      advice: "You ordered this from this browser, and the shop has your payment.",
      see: "You have paid: see the receipt",
      again: "Order again",
    };
  }
  const isOpen = status === "pending" || status === "failed";
  if (status !== "on_hold" && !(isOpen && attempts.some((attempt) => attempt.status === "pending"))) return null;
  return {
    advice: "You have already started to pay for this. Check that payment first, so that you do not pay twice.",
    see: "Check my payment",
    again: "I did not pay. Start again",
  };
}

interface Props extends Pick<ComponentProps<typeof OrderForm>, "order"> {
  t: Language;
  opened: { seller: Seller; link: PaymentLink; state: LinkState; ownOrder: Payment | null; isChanging: boolean };
  /** The shopper has seen the reminder of their last order, and wants another. */
  isAgain: boolean;
}

export function LinkPage({ t, opened, isAgain, order }: Props): ReactNode {
  const { seller, link, state, ownOrder, isChanging } = opened;
  // Only an unpaid order fills the form: a paid one's id is on a receipt that anyone may have been shown.
  const changed = isChanging && ownOrder ? ownOrder : undefined;
  const reminder = ownOrder && !changed && !isAgain && reminderOf(ownOrder);
  const kept = new URLSearchParams({ ...(changed && { change: changed.id }), ...(isAgain && { again: "1" }) });
  return (
    <Frame
      t={t}
      search={`?${kept}`}
      title={`${link.name} · ${seller.name}`}
      seller={seller}
      isTest={link.is_test}
      summary={<Product t={t} link={link} />}
    >
      <style>{LINK_STYLES}</style>
      {reminder && (
        <>
          <p>{t(reminder.advice)}</p>
          <a className="button" href={checkoutPath(ownOrder.id)}>
            {t(reminder.see)}
          </a>
          {state === "open" && (
            <a className="button quiet" href={ownOrder.paid_at ? "?again=1" : `?change=${ownOrder.id}&again=1`}>
              {t(reminder.again)}
            </a>
          )}
        </>
      )}
      {state !== "open" && <p className="notice">{t(NOT_OPEN[state])}</p>}
      {state === "open" && !reminder && (
        <OrderForm
          linkId={link.id}
          changedId={changed?.id}
          fields={fieldsOf(t, link, changed)}
          submit={t("Continue to payment")}
          order={order}
        />
      )}
    </Frame>
  );
}
