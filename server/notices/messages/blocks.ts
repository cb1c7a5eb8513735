// Addresses that get nothing: a shopper's who has asked for that, and any that a gateway says it cannot reach.
import { sql } from "kysely";
import { deleteOwn, isAnyOf, owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { Destination } from "./queue";

type Reason = "stopped" | "unreachable";

/** Reads the blocks on some destinations at once, and answers a function that gives each one's. */
export async function readBlocks(tenant: Tenant, all: Destination[]): Promise<(to: Destination) => Reason[]> {
  const addresses = all.map(({ address }) => address.toLowerCase());
  const rows = await selectOwn(tenant, "private.blocked_addresses")
    .select(["channel", "address", "reason"])
    .where(isAnyOf("channel", [...new Set(all.map(({ channel }) => channel))]))
    .where(isAnyOf("address", addresses))
    .where((where) => where("expires_at", "is", null).or("expires_at", ">", tenant.app.clock.now()))
    .execute();
  return (to) =>
    rows
      .filter(({ channel, address }) => channel === to.channel && address === to.address.toLowerCase())
      .map(({ reason }) => reason);
}

export async function blocksOn(tenant: Tenant, to: Destination): Promise<Reason[]> {
  return (await readBlocks(tenant, [to]))(to);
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
