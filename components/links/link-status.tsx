import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { type LinkState, linkStateAt } from "@/lib/link-price";
import { formatRupees } from "@/lib/money";
import type { PaymentLink } from "@/lib/schemas/link";

const STATES: Record<LinkState, [Tone, string]> = {
  open: ["good", "Open"],
  closed: ["quiet", "Closed"],
  sold_out: ["warn", "Sold out"],
  all_reserved: ["info", "All reserved"],
};

export function LinkStatus({ link, now }: { link: PaymentLink; now: Date }): ReactNode {
  const [tone, label] = STATES[linkStateAt(link, now)];
  return <Badge tone={tone}>{label}</Badge>;
}

export function priceOf({ amount, vat, vat_included }: PaymentLink): string {
  return (amount === null ? "Any amount" : formatRupees(amount)) + (vat && !vat_included ? " + VAT" : "");
}
