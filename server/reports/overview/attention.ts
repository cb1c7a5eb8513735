import { sql } from "kysely";
import { after, DAY, formatDateTime } from "@/lib/dates";
import { notFound } from "@/lib/errors";
import { formatRupees, paisa } from "@/lib/money";
import type { AttentionItem } from "@/lib/overview";
import { listCredentials } from "@/server/accounts/credentials/queries";
import { listEndpoints } from "@/server/notices/webhooks/endpoints";
import { selectOwn, updateOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";

/** Of each kind, oldest first. Dealing with these brings up the next. */
const SHOWN = 25;
const UNTOLD_SHOWN_FOR = 30 * DAY;
const CERTIFICATE_WARNING = 30 * DAY;

function noAnswer(amount: string, page: string): AttentionItem {
  return { kind: "No answer", text: `A week of checks did not settle ${amount}. Look it up at the provider.`, page };
}

// The first three conditions repeat those of partial indexes, so that they cost the same at any volume.

async function paidLate(tenant: Tenant): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "payments")
    .select(["id", "total_amount", "oversold"])
    .where(sql<boolean>`reviewed_at is null and paid_late and status = 'succeeded'`)
    .orderBy("created_at")
    .limit(SHOWN)
    .execute();
  return rows.map(({ id, total_amount, oversold }) => {
    const [amount, page] = [formatRupees(total_amount), `/payments/${id}`];
    if (oversold) return { kind: "Oversold", text: `${amount} was paid late, after the stock had gone.`, page };
    return { kind: "Paid late", text: `${amount} came after the payment had ended. Deliver it or give it back.`, page };
  });
}

/** A payment on hold always has an attempt on hold. It is listed once, however many it has. */
async function holds(tenant: Tenant): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "attempts")
    .innerJoin("payments", "payments.id", "attempts.payment_id")
    .select(["payment_id", "payments.status", "total_amount", "needs_review"])
    .where(sql<boolean>`attempts.status = 'on_hold'`)
    .where("reviewed_at", "is", null)
    .orderBy("attempts.created_at")
    .limit(SHOWN)
    .execute();
  const byPayment = new Map(rows.map((row) => [row.payment_id, row]));
  return [...byPayment.values()].map(({ payment_id, status, total_amount, needs_review }) => {
    const [amount, page] = [formatRupees(total_amount), `/payments/${payment_id}`];
    if (status === "on_hold") return { kind: "On hold", text: `${amount} is held. Do not deliver yet.`, page };
    if (needs_review) return noAnswer(amount, page);
    return { kind: "On hold", text: `A second attempt of ${amount} is held at the provider.`, page };
  });
}

async function attempts(tenant: Tenant): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "attempts")
    .innerJoin("payments", "payments.id", "attempts.payment_id")
    .select(["payment_id", "attempts.status", "attempts.amount", "attempts.refunded_amount", "needs_review"])
    .where(sql<boolean>`((needs_review and attempts.status <> 'on_hold')
      or (attempts.status = 'duplicate' and attempts.refunded_amount < attempts.amount)
      or (provider_refunded = 'partial' and attempts.refunded_amount = 0))`)
    // A duplicate stays until it has been given back. A payment on hold is listed as such.
    .where((where) =>
      where("attempts.status", "=", "duplicate").or(
        where("reviewed_at", "is", null).and("payments.status", "<>", "on_hold"),
      ),
    )
    .orderBy("attempts.created_at")
    .limit(SHOWN)
    .execute();
  return rows.map(({ payment_id, status, amount, refunded_amount, needs_review }) => {
    const [left, page] = [formatRupees(paisa(amount - refunded_amount)), `/payments/${payment_id}`];
    if (status === "duplicate") return { kind: "Paid twice", text: `${left} to give back.`, page };
    if (needs_review) return noAnswer(left, page);
    return { kind: "Refund", text: `A part of ${left} was refunded at the provider. Record how much.`, page };
  });
}

async function refunds(tenant: Tenant): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "refunds")
    .select(["payment_id", "amount", "status"])
    .where("status", "in", ["requires_action", "pending"])
    .orderBy("created_at")
    .limit(SHOWN)
    .execute();
  return rows.map(({ payment_id, amount, status }) => ({
    kind: "Refund",
    text: `${formatRupees(amount)} ${status === "pending" ? "is waiting for the provider" : "to pay back and record"}.`,
    page: `/payments/${payment_id}`,
  }));
}

async function endpoints(tenant: Tenant): Promise<AttentionItem[]> {
  return (await listEndpoints(tenant)).data.flatMap(({ id, url, failing_since, disabled_reason }) => {
    if (!failing_since || disabled_reason === "by_merchant") return [];
    const state = disabled_reason
      ? "was disabled after failing"
      : `has been failing since ${formatDateTime(failing_since)}`;
    return [{ kind: "Webhook", text: `${url} ${state}.`, page: `/webhooks/${id}` }];
  });
}

/** A later success ends an endpoint's alert, but the orders that it missed are still unknown to the shop. */
async function untold(tenant: Tenant): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "webhook_deliveries")
    .innerJoin("webhook_endpoints", "webhook_endpoints.id", "endpoint_id")
    .select(["endpoint_id", "url", sql<number>`count(*)`.as("count")])
    .where(sql<boolean>`status = 'failed' and event_type in ('payment.succeeded', 'payment.duplicate_paid')`)
    .where("webhook_deliveries.created_at", ">", after(tenant.now(), -UNTOLD_SHOWN_FOR))
    .where(sql<boolean>`deleted_at is null and disabled_reason is distinct from 'by_merchant'`)
    .groupBy(["endpoint_id", "url"])
    .execute();
  return rows.map(({ endpoint_id, url, count }) => ({
    kind: "Not told",
    text: `${url} never got word of ${count} paid ${count === 1 ? "payment" : "payments"}. Recover its failures.`,
    page: `/webhooks/${endpoint_id}`,
  }));
}

async function credentials(tenant: Tenant): Promise<AttentionItem[]> {
  const soon = after(tenant.app.clock.now(), CERTIFICATE_WARNING);
  return (await listCredentials(tenant)).flatMap(({ provider, refused_at, expires_at }) => {
    const { label } = providerNamed(provider);
    const item = (text: string): AttentionItem[] => [{ kind: "Credentials", text, page: "/providers" }];
    if (refused_at) return item(`${label} refuses your credentials, so shoppers cannot pay with it.`);
    return expires_at && expires_at < soon
      ? item(`Your ${label} certificate runs out on ${formatDateTime(expires_at)}.`)
      : [];
  });
}

/** What the merchant has to act on, with what stops new payments first. */
export async function readAttention(tenant: Tenant): Promise<AttentionItem[]> {
  const items: AttentionItem[] = [];
  for (const read of [credentials, endpoints, untold, attempts, refunds, holds, paidLate])
    items.push(...(await read(tenant)));
  return items;
}

/** Takes a late, held or unanswered payment off the list, until something else happens to it. */
export async function markReviewed(tenant: Tenant, paymentId: string): Promise<void> {
  await updateOwn(tenant, "payments")
    .set({ reviewed_at: tenant.now() })
    .where("id", "=", paymentId)
    .returning("id")
    .executeTakeFirstOrThrow(() => notFound("payment"));
}
