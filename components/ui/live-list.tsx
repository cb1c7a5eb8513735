"use client";

import { useQuery } from "@tanstack/react-query";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { Feed } from "@/lib/feed";
import { describeFilterError } from "@/lib/filter-error";
import { Card, Empty } from "./card";
import { FilterForm } from "./filter-form";
import { Notice } from "./notice";
import { Pager } from "./pager";
import { type Column, Table } from "./table";

const REFRESH_MS = 3000;

interface Props<Row, Totals> {
  feed: Feed<Row, Totals>;
  columns: Column<NoInfer<Row>>[];
  href?(row: Row): string;
  /** The filter form's fields, by the name of the parameter that each sets. */
  filters: Record<string, ReactNode>;
  /** Shown when there is nothing and no filter is set. */
  empty: ReactNode;
  /** Shown between the filters and the list. */
  note?: ReactNode;
  /** Shown above the rows, and refreshed with them. */
  summary?(totals: Totals): ReactNode;
}

async function fetchFeed<Row, Totals>(url: string): Promise<Feed<Row, Totals>> {
  const response = await fetch(url);
  if (response.status === 401) location.assign("/sign-in");
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return (await response.json()) as Feed<Row, Totals>;
}

/** A list that refreshes itself. Its filters and its page live in the address, and work without JavaScript. */
export function LiveList<Row extends { id: string }, Totals>({
  feed,
  columns,
  href,
  filters,
  empty,
  note,
  summary,
}: Props<Row, Totals>): ReactNode {
  const t = useLanguage();
  const pathname = usePathname();
  const { data, isRefetchError } = useQuery({
    queryKey: [feed.url],
    queryFn: () => fetchFeed<Row, Totals>(feed.url),
    initialData: feed,
    staleTime: REFRESH_MS,
    refetchInterval: REFRESH_MS,
    // Coming back to a list starts from what the server has just rendered.
    gcTime: 0,
  });
  const { starting_after, ...applied } = feed.filters;
  const isFiltered = Object.keys(filters).some((name) => name in applied);
  const rows = data.list.data;

  return (
    <>
      {(rows.length > 0 || isFiltered) && Object.keys(filters).length > 0 && (
        <FilterForm action={pathname} fields={filters} values={applied} />
      )}
      {note}
      {data.error && <Notice tone="bad">{describeFilterError(t, data.error)}</Notice>}
      {isRefetchError && (
        <Notice tone="warn">{t("This list could not be refreshed, and may be out of date. We keep trying.")}</Notice>
      )}
      {!data.error && (
        <Card flush>
          {rows.length > 0 && data.totals !== undefined && summary?.(data.totals)}
          {rows.length > 0 && <Table rows={rows} columns={columns} href={href} />}
          {rows.length === 0 &&
            (isFiltered || starting_after ? (
              <Empty title={t("Nothing matches")}>{t("Change or clear the filters.")}</Empty>
            ) : (
              empty
            ))}
        </Card>
      )}
      <Pager list={data.list} filters={feed.filters} isNewestFirst />
    </>
  );
}
