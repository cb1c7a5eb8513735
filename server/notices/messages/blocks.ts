// Addresses that get nothing: a shopper's who has asked for that, and any that a gateway says it cannot reach.
import { sql } from "kysely";
import { deleteOwn, owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { Destination } from "./queue";

type Reason = "stopped" | "unreachable";

export async function blocksOn(tenant: Tenant, { channel, address }: Destination): Promise<Reason[]> {
  const rows = await selectOwn(tenant, "private.blocked_addresses")
    .select("reason")
    .where((where) => where.and({ channel, address: address.toLowerCase() }))
    .where((where) => where("expires_at", "is", null).or("expires_at", ">", tenant.app.clock.now()))
    .execute();
  return rows.map(({ reason }) => reason);
}

export async function block(
  tenant: Tenant,
  { channel, address }: Destination,
  reason: Reason,
  until: Date | null,
): Promise<void> {
  await tenant.db
    .insertInto("private.blocked_addresses")
    .values({ ...owner(tenant), channel, address: address.toLowerCase(), reason, expires_at: until })
    .onConflict((conflict) =>
      conflict.columns(["merchant_id", "mode", "channel", "address", "reason"]).doUpdateSet({ expires_at: until }),
    )
    .execute();
}

export function unblock(tenant: Tenant, { channel, address }: Destination, reason: Reason): Promise<void> {
  const condition = sql<boolean>`channel = ${channel} and address = ${address.toLowerCase()} and reason = ${reason}`;
  return deleteOwn(tenant, "private.blocked_addresses", condition);
}

export const STOPPED = "This customer has asked for no more messages.";
