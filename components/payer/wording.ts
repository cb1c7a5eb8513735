import { describeLateFee } from "@/components/billing/late-fee-wording";
import { unbroken } from "@/lib/day-wording";
import type { Language, Phrase } from "@/lib/language/language";
import { formatMonth } from "@/lib/months";
import type { PayerInvoice } from "@/lib/payer";
import type { LateFeeRule } from "@/lib/schemas/invoice";

/** "Tuition · Poush 2083". Prepaid time may have been paid for months later, so it goes by the day that it starts. */
export function nameOf(t: Language, { lines, billing_month, isPrepaid, service_start }: PayerInvoice): string {
  const [first, ...rest] = lines.map(({ description }) => description);
  const what =
    rest.length > 0 ? t("{first} and {count, number} more", { first: first ?? "", count: rest.length }) : first;
  const when =
    isPrepaid && service_start ? t.day(service_start) : billing_month && formatMonth(billing_month, t.locale);
  return [what, when && unbroken(when)].filter(Boolean).join(" · ");
}

export function explainLateFee(t: Language, rule: LateFeeRule): string {
  const values = { rule: describeLateFee(t, rule) };
  return rule.type === "percent"
    ? t("Paying late adds {rule}. That is counted on what is unpaid.", values)
    : t("Paying late adds {rule}.", values);
}

export function statusOf({ status, overdue, amount_paid }: PayerInvoice): [label: Phrase, tone: string] {
  if (status === "paid") return ["Paid", "good"];
  if (status === "void") return ["Void", ""];
  if (status === "uncollectible") return ["Written off", ""];
  if (overdue) return ["Overdue", "bad"];
  return [amount_paid > 0 ? "Partly paid" : "Not paid yet", "warn"];
}
