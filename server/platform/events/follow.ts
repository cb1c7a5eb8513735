// A later event can commit before an earlier one, so "everything after number N" would skip the earlier for good.
// A follower gets instead what one database snapshot sees and the snapshot before it did not.
import { type RawBuilder, sql } from "kysely";
import { z } from "zod";
import { eventObject } from "@/lib/schemas/event";
import { text } from "@/lib/schemas/fields";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { badCursor, type Cursor, decodeCursor, encodeCursor } from "./cursor";
import { presentEvent } from "./queries";

export const followQuery = z.strictObject({
  cursor: text(8192).optional().describe("From the last answer. Leave it out to start from now."),
  limit: z.coerce.number().int().min(1).max(100).default(100),
});

export const followedEvents = z
  .object({
    data: z.array(eventObject).describe("The events that were committed since the cursor, oldest first."),
    has_more: z.boolean().describe("More are waiting, so ask again at once."),
    cursor: z.string().describe("Send this next. Sending an older one again gives its events again."),
  })
  .meta({ id: "FollowedEvents" });
export type FollowedEvents = z.infer<typeof followedEvents>;

const INVALID_TEXT = "22P02";

function seenBy(snapshot: string): RawBuilder<boolean> {
  return sql`pg_visible_in_snapshot(xact_id, ${snapshot}::pg_snapshot)`;
}

/** The first half lets the index do the work. */
function unseenBy(snapshot: string): RawBuilder<boolean> {
  return sql`xact_id >= pg_snapshot_xmin(${snapshot}::pg_snapshot) and not ${seenBy(snapshot)}`;
}

async function startNow(tenant: Tenant): Promise<Cursor> {
  // One statement has one snapshot, so a row that it finds beyond that snapshot can only have been restored.
  return selectOwn(tenant, "events")
    .select([sql<string>`pg_current_snapshot()::text`.as("seen"), sql<number>`coalesce(max(seq), 0)`.as("floor")])
    .where(sql<boolean>`xact_id >= pg_snapshot_xmax(pg_current_snapshot())`)
    .executeTakeFirstOrThrow();
}

/** The snapshot that ends the cursor's batch. A cursor from this server's future was made by another server. */
async function endOfBatch({ db }: Tenant, { seen, batch }: Cursor): Promise<string> {
  const { rows } = await sql<{ until: string }>`
    select until::text from coalesce(${batch?.until ?? null}::pg_snapshot, pg_current_snapshot()) until
    where pg_snapshot_xmax(${seen}::pg_snapshot) <= pg_snapshot_xmax(until)`
    .execute(db)
    .catch((error: unknown) => {
      throw error instanceof Error && "code" in error && error.code === INVALID_TEXT ? badCursor() : error;
    });
  if (!rows[0]) throw badCursor();
  return rows[0].until;
}

export async function followEvents(tenant: Tenant, query: z.infer<typeof followQuery>): Promise<FollowedEvents> {
  if (!query.cursor) return { data: [], has_more: false, cursor: encodeCursor(await startNow(tenant)) };
  const cursor = decodeCursor(query.cursor);
  const until = await endOfBatch(tenant, cursor);
  const rows = await selectOwn(tenant, "events")
    .selectAll()
    .where(unseenBy(cursor.seen))
    .where(seenBy(until))
    .where("seq", ">", cursor.batch?.seq ?? cursor.floor)
    .orderBy("seq")
    .limit(query.limit + 1)
    .execute();
  const last = rows.length > query.limit ? rows[query.limit - 1] : undefined;
  return {
    data: rows.slice(0, query.limit).map(presentEvent),
    has_more: last !== undefined,
    cursor: encodeCursor(last ? { ...cursor, batch: { until, seq: last.seq } } : { floor: cursor.floor, seen: until }),
  };
}
