"use client";

import { useQuery } from "@tanstack/react-query";
import Form from "next/form";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import type { Feed } from "@/lib/feed";
import { Button, ButtonLink } from "./button";
import { Card, Empty } from "./card";
import { Notice } from "./notice";
import { type Column, Table } from "./table";

const REFRESH_MS = 3000;

interface Props<Row> {
  feed: Feed<Row>;
  columns: Column<NoInfer<Row>>[];
  href?(row: Row): string;
  /** The filter form's fields, by the name of the parameter that each sets. */
  filters: Record<string, ReactNode>;
  /** Shown when there is nothing and no filter is set. */
  empty: ReactNode;
}

async function fetchFeed<Row>(url: string): Promise<Feed<Row>> {
  const response = await fetch(url);
  if (response.status === 401) location.assign("/sign-in");
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return (await response.json()) as Feed<Row>;
}

function ApplyButton(): ReactNode {
  const { pending } = useFormStatus();
  return (
    <Button type="submit" disabled={pending}>
      {pending ? "Loading…" : "Filter"}
    </Button>
  );
}

/** A list that refreshes itself. Its filters and its page live in the address, and work without JavaScript. */
export function LiveList<Row extends { id: string }>({ feed, columns, href, filters, empty }: Props<Row>): ReactNode {
  const pathname = usePathname();
  const { data, isRefetchError } = useQuery({
    queryKey: [feed.url],
    queryFn: () => fetchFeed<Row>(feed.url),
    initialData: feed,
    staleTime: REFRESH_MS,
    refetchInterval: REFRESH_MS,
    // Coming back to a list starts from what the server has just rendered.
    gcTime: 0,
  });
  const { starting_after, ...applied } = feed.filters;
  const isFiltered = Object.keys(filters).some((name) => name in applied);
  const rows = data.list.data;
  const pageUrl = (cursor?: string): string =>
    `${pathname}?${new URLSearchParams({ ...applied, ...(cursor && { starting_after: cursor }) })}`;

  return (
    <>
      {(rows.length > 0 || isFiltered) && Object.keys(filters).length > 0 && (
        <Form
          key={feed.url}
          action={pathname}
          className="grid grid-cols-2 items-end gap-2 text-xs sm:flex sm:flex-wrap"
        >
          {Object.entries(filters).map(([name, field]) => (
            <div key={name} className={name === "q" ? "col-span-2 sm:min-w-56 sm:flex-1" : "min-w-0 sm:w-36"}>
              {field}
            </div>
          ))}
          <div className="flex items-center gap-3 text-sm">
            <ApplyButton />
            {isFiltered && (
              <Link href={pathname} className="link">
                Clear
              </Link>
            )}
          </div>
        </Form>
      )}
      {data.error && <Notice tone="bad">{data.error}</Notice>}
      {isRefetchError && (
        <Notice tone="warn">This list could not be refreshed, and may be out of date. We keep trying.</Notice>
      )}
      <Card flush>
        {rows.length > 0 && <Table rows={rows} columns={columns} href={href} />}
        {rows.length === 0 &&
          (isFiltered || starting_after ? <Empty title="Nothing matches">Change or clear the filters.</Empty> : empty)}
      </Card>
      {(starting_after || data.list.has_more) && (
        <nav aria-label="Pages" className="flex justify-end gap-2">
          {starting_after && <ButtonLink href={pageUrl()}>Newest</ButtonLink>}
          {data.list.has_more && <ButtonLink href={pageUrl(rows.at(-1)?.id)}>Older</ButtonLink>}
        </nav>
      )}
    </>
  );
}
