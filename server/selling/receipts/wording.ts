// What a shopper is told of their payment.

import type { Language } from "@/lib/language/language";
import { isVat } from "@/lib/link-price";
import type { Block, Content } from "@/lib/messages/content";
import type { Paisa } from "@/lib/money";
import { isRecorded, METHOD_LABELS } from "@/lib/recorded-methods";
import type { ShopperMessage } from "@/lib/schemas/message";
import type { Seller } from "@/lib/seller";
import { amountsOf } from "@/server/money/payments/present";
import type { PaymentRow } from "@/server/money/state/rows";
import { shopperLabelOf } from "@/server/providers/registry";

export interface News {
  purpose: ShopperMessage;
  /** What was paid, or what went back. */
  amount: Paisa;
}

type Row = [label: string, value: string | null | undefined];

export function subjectOf(t: Language, { purpose, amount }: News, merchant: string): string {
  const values = { merchant, amount: t.money(amount) };
  if (purpose === "receipt") return t("You paid {amount} to {merchant}.", values);
  return t(purpose === "refund" ? "{merchant} has refunded {amount}." : "{merchant} has shipped your order.", values);
}

function amountRows(t: Language, payment: PaymentRow, paid: Paisa): Row[] {
  const { provider } = payment;
  const part = (amount: Paisa): string | null =>
    amount > 0 && amount !== payment.total_amount ? t.money(amount) : null;
  return [
    [t("Price"), part(payment.amount)],
    [isVat(amountsOf(payment)) ? t("VAT 13%") : t("Tax"), part(payment.tax_amount)],
    [t("Service charge"), part(payment.service_charge)],
    [t("Delivery"), part(payment.delivery_charge)],
    [t("Total"), t.money(payment.total_amount)],
    [t("Accepted as payment in full"), paid === payment.total_amount ? null : t.money(paid)],
    [t("Paid on"), payment.paid_at && t.bothCalendars(payment.paid_at)],
    [t("Paid with"), isRecorded(provider) ? t(METHOD_LABELS[provider]) : provider && shopperLabelOf(provider)],
    [isRecorded(provider) ? t("Voucher or cheque no.") : t("Transaction code"), payment.provider_reference],
  ];
}

export function writeToShopper(t: Language, seller: Seller, payment: PaymentRow, news: News, url: string): Content {
  const { purpose, amount } = news;
  const payer = payment.on_account ? payment.customer_name : null;
  const tracking =
    purpose === "shipped" && payment.tracking ? t("Tracking: {tracking}", { tracking: payment.tracking }) : undefined;
  const rows: Row[] = [
    [t("On behalf of"), payer],
    [t("Description"), [payment.description, payment.variant].filter(Boolean).join(" · ")],
    [t("Quantity"), payment.quantity && payment.quantity > 1 ? t.count(payment.quantity) : null],
    ...(purpose === "receipt" ? amountRows(t, payment, amount) : []),
    [t("Order"), payment.reference],
    [t("Payment ID"), payment.id],
  ];
  const details: Row[] = [
    [t("PAN"), seller.pan],
    [t("Phone"), seller.phone],
    [t("Email"), seller.email],
    [t("Address"), seller.address],
  ];
  const blocksOf = (some: Row[]): Block[] => some.flatMap(([label, value]) => (value ? [{ label, value }] : []));
  const about = blocksOf(details);
  return {
    locale: t.locale,
    business: seller.name,
    // With no address, it is a pickup, and has gone nowhere.
    subject:
      purpose === "shipped" && !payment.shipping_address
        ? t("Your order from {merchant} is ready.", { merchant: seller.name })
        : subjectOf(t, news, seller.name),
    // Siblings share a phone, so an SMS says whose it is.
    note: payer ? t("For {name}", { name: payer }) : tracking,
    blocks: [
      ...(tracking ? [{ text: tracking }] : []),
      ...blocksOf(rows),
      ...(about.length > 0 ? [{ heading: seller.name }, ...about] : []),
    ],
    action: { label: t("See your receipt"), url },
    footer: purpose === "receipt" ? t("This is a receipt, and not a tax invoice.") : undefined,
    replyTo: seller.email ?? undefined,
  };
}
