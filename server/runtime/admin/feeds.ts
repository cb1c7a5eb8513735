import { sql } from "kysely";
import type { z } from "zod";
import type { Feed, SearchParams } from "@/lib/feed";
import { type List, pageQuery } from "@/lib/schemas/list";
import { pageOfEntries } from "@/server/platform/audit/queries";
import { readFeed } from "@/server/reports/dashboard/feed";
import type { Admin } from "./access";
import { adminDeliveryQuery, listAllDeliveries } from "./deliveries";

function feed<Query, Item>(
  name: string,
  schema: z.ZodType<Query> & { shape: object },
  list: (admin: Admin, query: Query) => Promise<List<Item>>,
) {
  return (admin: Admin, params: SearchParams): Promise<Feed<Item>> =>
    readFeed(`/admin/feeds/${name}`, schema, params, (query) => list(admin, query));
}

export const ADMIN_FEEDS = {
  deliveries: feed("deliveries", adminDeliveryQuery, listAllDeliveries),
  audit: feed("audit", pageQuery, ({ app }, page) =>
    pageOfEntries(
      app.db.selectFrom("audit_entries").where(sql<boolean>`(actor_kind = 'admin' or merchant_id is null)`),
      page,
    ),
  ),
};
