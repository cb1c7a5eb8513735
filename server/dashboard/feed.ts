import type { z } from "zod";
import { AppError } from "@/lib/errors";
import type { Feed, SearchParams } from "@/lib/feed";
import { parse } from "@/lib/parse";
import { dashboardPath } from "@/lib/paths";
import type { List } from "@/lib/schemas/list";
import type { Member } from "@/server/auth/member";
import type { Tenant } from "@/server/tenant";

type Reader<Item> = (member: Member, params: SearchParams) => Promise<Feed<Item>>;

/** `name` is the list's key in `FEEDS`. */
export function feed<Query, Item>(
  name: string,
  schema: z.ZodType<Query> & { shape: object },
  list: (tenant: Tenant, query: Query) => Promise<List<Item>>,
): Reader<Item> {
  return async (member, params) => {
    const filters = Object.fromEntries(
      Object.entries(params).flatMap(([key, value]) =>
        key in schema.shape && typeof value === "string" && value.trim() ? [[key, value.trim()]] : [],
      ),
    );
    const source = { url: dashboardPath(member.tenant, `/feeds/${name}?${new URLSearchParams(filters)}`), filters };
    try {
      const query = parse(schema, filters);
      return { ...source, list: await member.read((tenant) => list(tenant, query)), error: null };
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      return { ...source, list: { data: [], has_more: false }, error: error.message };
    }
  };
}
