import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Phrase } from "@/lib/language/language";
import type { ShownStatus } from "@/lib/schemas/billing-pages";
import type { Invoice } from "@/lib/schemas/invoice";

export const INVOICE_STATUSES: Record<ShownStatus, [Phrase, Tone]> = {
  draft: ["Draft", "quiet"],
  open: ["Unpaid", "info"],
  overdue: ["Overdue", "bad"],
  paid: ["Paid", "good"],
  void: ["Void", "quiet"],
  uncollectible: ["Written off", "quiet"],
};

export function InvoiceStatusBadge({ invoice }: { invoice: Invoice }): ReactNode {
  const t = useLanguage();
  const { status, overdue, amount_paid } = invoice;
  const [label, tone] = INVOICE_STATUSES[status === "open" && overdue ? "overdue" : status];
  return <Badge tone={tone}>{t(status === "open" && !overdue && amount_paid > 0 ? "Partly paid" : label)}</Badge>;
}
