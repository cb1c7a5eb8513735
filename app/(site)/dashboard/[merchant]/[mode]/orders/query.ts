import { notFound } from "next/navigation";
import type { SearchParams } from "@/lib/feed";
import { type OrderQuery, orderQuery } from "@/lib/schemas/order";

/** Only our own links set these, so a value that makes no sense is a page that does not exist. */
export function orderQueryOf({ status, ids, starting_after }: SearchParams, limit: number): OrderQuery {
  return orderQuery.safeParse({ status, ids, starting_after, limit }).data ?? notFound();
}
