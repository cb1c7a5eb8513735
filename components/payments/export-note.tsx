import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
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
  const { starting_after: _, ...filters } = feed.filters;
  const link = (path: string, label: string): ReactNode => (
    <a className="link inline-flex min-h-6 items-center gap-1" href={`${path}?${new URLSearchParams(filters)}`}>
      <Download size={14} aria-hidden />
      {label}
    </a>
  );
  return (
    <p className="flex flex-wrap items-center justify-between gap-x-2 text-muted">
      <span>{describeRange(t, resolvePeriod(periodQuery.parse(filters), today)) ?? t("All time")}</span>
      <span className="flex flex-wrap gap-x-4">
        {xlsxHref && link(xlsxHref, t("Export for Excel"))}
        {link(href, t("Export as CSV"))}
      </span>
    </p>
  );
}
