import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { Feed } from "@/lib/feed";
import { describeRange, periodQuery, resolvePeriod } from "@/lib/period";

/** The period that a list shows, and a link that exports all of it. */
export function ExportNote({ feed, today, href }: { feed: Feed<unknown>; today: string; href: string }): ReactNode {
  const t = useLanguage();
  if (feed.list.data.length === 0) return null;
  const { starting_after: _, ...filters } = feed.filters;
  return (
    <p className="flex flex-wrap items-center justify-between gap-x-2 text-muted">
      <span>{describeRange(t, resolvePeriod(periodQuery.parse(filters), today)) ?? t("All time")}</span>
      <a className="link inline-flex min-h-6 items-center gap-1" href={`${href}?${new URLSearchParams(filters)}`}>
        <Download size={14} aria-hidden />
        {t("Export as CSV")}
      </a>
    </p>
  );
}
