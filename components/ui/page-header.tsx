"use client";

import { ChevronLeft } from "lucide-react";
import { type ReactNode, useContext } from "react";
import { Link } from "./link";
import { PageTabs, TabsContext } from "./page-tabs";

interface Props {
  title: string;
  badge?: ReactNode;
  lead?: ReactNode;
  back?: { label: string; href: string };
  /** The page's buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, badge, lead, back, children }: Props): ReactNode {
  const tabs = useContext(TabsContext);
  const leadLine = lead && <div className="mt-1 text-muted wrap-anywhere">{lead}</div>;
  const top = (
    <div className="flex min-h-10 flex-wrap items-end justify-between gap-x-4 gap-y-3">
      <div className="min-w-0">
        {back && (
          <Link
            href={back.href}
            className="-ml-1 mb-1 inline-flex min-h-6 items-center font-medium text-muted hover:text-ink"
          >
            <ChevronLeft size={16} aria-hidden />
            {back.label}
          </Link>
        )}
        <div className="flex flex-wrap items-center gap-x-3">
          <h1 className="text-2xl font-semibold tracking-tight tabular-nums wrap-anywhere">{title}</h1>
          {badge}
        </div>
        {tabs.length === 0 && leadLine}
      </div>
      {children && <div className="flex max-w-full flex-wrap items-start gap-2 sm:justify-end">{children}</div>}
    </div>
  );
  if (tabs.length === 0) return top;
  // The lead goes below, so that the tabs stay in place from one page to the next.
  return (
    <div className="flex flex-col gap-2">
      {top}
      <PageTabs tabs={tabs} />
      {leadLine}
    </div>
  );
}
