import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ExportLink } from "@/components/ui/export-link";
import type { Feed } from "@/lib/feed";
import { describeRange, periodQuery, resolvePeriod } from "@/lib/period";

interface Props {
  feed: Feed<unknown>;
  today: string;
  href: string;
  xlsxHref?: string;
}

/** The period that a list shows, and links that export all of it. */
export function ExportNote({ feed, today, href, xlsxHref }: Props): ReactNode {
  const t = useLanguage();
  if (feed.list.data.length === 0) return null;
  const { filters } = feed;
  return (
    <p className="flex flex-wrap items-center justify-between gap-x-2 text-muted">
      <span>{describeRange(t, resolvePeriod(periodQuery.parse(filters), today)) ?? t("All time")}</span>
      <span className="flex flex-wrap gap-x-4">
        {xlsxHref && <ExportLink href={xlsxHref} filters={filters} label={t("Export for Excel")} />}
        <ExportLink href={href} filters={filters} />
      </span>
    </p>
  );
}
