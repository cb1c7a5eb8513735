import type { z } from "zod";
import { AppError } from "@/lib/errors";
import type { Feed, SearchParams } from "@/lib/feed";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import type { List } from "@/lib/schemas/list";
import { cleanTyped } from "@/lib/text";
import type { Member } from "@/server/accounts/auth/member";
import type { Tenant } from "@/server/platform/tenant";

type Reader<Item, Totals> = (member: Member, params: SearchParams) => Promise<Feed<Item, Totals>>;

/** The parameters of a URL that a schema knows, without the empty ones that a form sends. */
export function filtersIn(params: SearchParams, schema: { shape: object }): Record<string, string> {
  return Object.fromEntries(
    Object.entries(params).flatMap(([key, value]) =>
      Object.hasOwn(schema.shape, key) && typeof value === "string" && cleanTyped(value)
        ? [[key, cleanTyped(value)]]
        : [],
    ),
  );
}

/** One page of a list. A bad filter is an answer too, so that the page can show it beside the form. */
export async function readFeed<Query, Item, Totals>(
  path: string,
  schema: z.ZodType<Query> & { shape: object },
  params: SearchParams,
  read: (query: Query) => Promise<List<Item> & { totals?: Totals }>,
): Promise<Feed<Item, Totals>> {
  const filters = filtersIn(params, schema);
  const source = { url: `${path}?${new URLSearchParams(filters)}`, filters };
  try {
    const { totals, ...list } = await read(parse(schema, filters));
    return { ...source, list, totals, error: null };
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return { ...source, list: { data: [], has_more: false }, error: error.message };
  }
}

/** `name` is the list's key in `FEEDS`. */
export function feed<Query, Item, Totals>(
  name: string,
  schema: z.ZodType<Query> & { shape: object },
  list: (tenant: Tenant, query: Query) => Promise<List<Item>>,
  total?: (tenant: Tenant, query: Query, page: List<Item>) => Promise<Totals>,
): Reader<Item, Totals> {
  return (member, params) =>
    readFeed(dashboardPath(member.tenant, `/feeds/${name}`), schema, params, (query) =>
      member.read(async (tenant) => {
        const page = await list(tenant, query);
        return { ...page, totals: await total?.(tenant, query, page) };
      }),
    );
}
