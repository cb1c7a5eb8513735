import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge, type Tone } from "@/components/ui/badge";
import type { Phrase } from "@/lib/language/language";
import { type LinkState, linkStateAt } from "@/lib/link-price";
import type { PaymentLink } from "@/lib/schemas/link";

const STATES: Record<LinkState, [Tone, Phrase]> = {
  open: ["good", "On sale"],
  closed: ["quiet", "Closed"],
  sold_out: ["warn", "Sold out"],
  all_reserved: ["info", "All reserved"],
};

export function LinkStatus({ link, now }: { link: PaymentLink; now: Date }): ReactNode {
  const t = useLanguage();
  const [tone, label] = STATES[linkStateAt(link, now)];
  return <Badge tone={tone}>{t(label)}</Badge>;
}
