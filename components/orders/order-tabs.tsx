import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { MAX_COUNTED, TAB_LABELS } from "@/lib/orders";
import { type FulfillmentStatus, fulfillmentStatus } from "@/lib/schemas/order";

export function OrderTabs({
  current,
  counts,
}: {
  current: FulfillmentStatus;
  counts: Record<FulfillmentStatus, number>;
}): ReactNode {
  const t = useLanguage();
  return (
    <nav aria-label={t("Orders")} className="flex border-b sm:gap-2">
      {fulfillmentStatus.options.map((status) => (
        <Link
          key={status}
          href={`?status=${status}`}
          aria-current={status === current ? "page" : undefined}
          className="-mb-px flex items-center gap-x-2 border-b-2 border-[#0000] px-1 py-2 font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent max-sm:flex-auto max-sm:flex-col-reverse sm:px-3"
        >
          {t(TAB_LABELS[status])}{" "}
          <span className="tabular-nums max-sm:text-lg sm:rounded-full sm:bg-sunken sm:px-2 sm:text-xs">
            {counts[status] > MAX_COUNTED ? `${t.count(MAX_COUNTED)}+` : t.count(counts[status])}
          </span>
        </Link>
      ))}
    </nav>
  );
}
