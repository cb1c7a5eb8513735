// A browser's own order from a link. A shopper who goes back to change it must not be shut out by the stock that they
// themselves are holding, and one who has paid must not be met by a blank form.

import { sql } from "kysely";
import { DAY } from "@/lib/dates";
import { looksLikeId } from "@/lib/ids";
import { linkPath } from "@/lib/paths";
import type { Payment } from "@/lib/schemas/payment";
import { presentPayment } from "@/server/money/payments/present";
import { attemptsOf } from "@/server/money/payments/queries";
import { selectOwn } from "@/server/platform/db/scoped";
import { readCookie, writeCookie } from "@/server/platform/http/cookies";
import type { Tenant } from "@/server/platform/tenant";

const COOKIE = "bhuktani-order";
const REMEMBERED_FOR = 7 * DAY;

export async function rememberOrder(linkId: string, paymentId: string): Promise<void> {
  await writeCookie(COOKIE, paymentId, { path: linkPath(linkId), lifeMs: REMEMBERED_FOR });
}

export function rememberedOrderId(): Promise<string | undefined> {
  return readCookie(COOKIE);
}

export async function findOrder(tenant: Tenant, linkId: string, id: string | undefined): Promise<Payment | null> {
  if (!id || !looksLikeId(id)) return null;
  const payment = await selectOwn(tenant, "payments", { id })
    .selectAll()
    .where("payment_link_id", "=", linkId)
    .executeTakeFirst();
  return payment ? presentPayment(tenant, { payment, attempts: await attemptsOf(tenant, [id]) }) : null;
}

/** The id, if that order from the link is unpaid. In a transaction, it stays so until the end. */
export async function replaceableOrder(
  tenant: Tenant,
  linkId: string,
  id: string | undefined,
): Promise<string | undefined> {
  if (!id || !looksLikeId(id)) return undefined;
  const query = selectOwn(tenant, "payments", { id })
    .select("id")
    .where("payment_link_id", "=", linkId)
    .where("status", "in", ["pending", "failed"])
    // An order that has been reported paid is kept, not replaced.
    .where(sql<boolean>`not exists (select from attempts where payment_id = payments.id and claimed_at is not null)`);
  return (await (tenant.db.isTransaction ? query.forNoKeyUpdate() : query).executeTakeFirst())?.id;
}
