// A shopper who goes Back to change an order must not be shut out by the stock that they themselves are holding.
import { sql } from "kysely";
import { cookies } from "next/headers";
import { looksLikeId } from "@/lib/ids";
import { linkPath } from "@/lib/paths";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

const COOKIE = "bhuktani-order";

export async function rememberOrder(linkId: string, paymentId: string, forSeconds: number): Promise<void> {
  (await cookies()).set(COOKIE, paymentId, {
    path: linkPath(linkId),
    maxAge: forSeconds,
    httpOnly: true,
    sameSite: "lax",
  });
}

/** The id of this browser's last order from the link, while it is unpaid. In a transaction, it stays so until the end. */
export async function unpaidOwnOrder(tenant: Tenant, linkId: string): Promise<string | undefined> {
  const id = (await cookies()).getAll().find(({ name }) => name === COOKIE)?.value;
  if (!id || !looksLikeId(id)) return undefined;
  const query = selectOwn(tenant, "payments")
    .select("id")
    .where((where) => where.and({ id, payment_link_id: linkId }))
    .where("status", "in", ["pending", "failed"])
    // One that she says she has paid is hers to keep, not to replace.
    .where(sql<boolean>`not exists (select from attempts where payment_id = payments.id and claimed_at is not null)`);
  return (await (tenant.db.isTransaction ? query.forNoKeyUpdate() : query).executeTakeFirst())?.id;
}
