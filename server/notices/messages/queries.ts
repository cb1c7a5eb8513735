import { sql } from "kysely";
import { notFound } from "@/lib/errors";
import { oneLine } from "@/lib/messages/content";
import type { LoggedMessage } from "@/lib/messages/log";
import { measureSms } from "@/lib/messages/sms";
import type { List } from "@/lib/schemas/list";
import { type Message, type MessageQuery, TO_SHOPPERS } from "@/lib/schemas/message";
import { emailHtml } from "@/server/notices/channels/email/html";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { STOPPED } from "./blocks";
import type { MessageRow } from "./queue";

function presentMessage(row: MessageRow): Message {
  return {
    id: row.id,
    is_test: row.mode === "test",
    purpose: row.purpose,
    channel: row.channel,
    to: row.channel === "push" ? (row.label ?? row.address) : row.address,
    subject: oneLine(row.content.subject),
    text: row.text,
    sms_parts: row.channel === "sms" ? measureSms(row.text).parts : null,
    status: row.status,
    error: row.error,
    payment_ids: row.payment_ids,
    invoice_ids: row.invoice_ids,
    tries: row.tries,
    next_try_at: row.next_try_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
    accepted_at: row.accepted_at?.toISOString() ?? null,
  };
}

function presentInLog(row: MessageRow): LoggedMessage {
  const isStopped = row.status === "failed" && row.error === STOPPED;
  return { ...presentMessage(row), to: row.label || row.address, status: isStopped ? "stopped" : row.status };
}

function findRow(tenant: Tenant, id: string): Promise<MessageRow> {
  return selectOwn(tenant, "messages", { id })
    .selectAll()
    .executeTakeFirstOrThrow(() => notFound("message"));
}

export async function getMessage(tenant: Tenant, id: string): Promise<Message> {
  return presentMessage(await findRow(tenant, id));
}

/** With an email's HTML, to show it as it looks. */
export async function previewMessage(
  tenant: Tenant,
  id: string,
): Promise<{ message: LoggedMessage; html: string | null }> {
  const row = await findRow(tenant, id);
  return { message: presentInLog(row), html: row.channel === "email" ? emailHtml(row.content) : null };
}

/** `customerId` finds those about that customer's invoices and payments, and not a sibling's on the same phone. */
type LogQuery = MessageQuery & { customerId?: string; withoutStopped?: boolean };

function findRows(tenant: Tenant, filter: LogQuery): Promise<List<MessageRow>> {
  let query = selectOwn(tenant, "messages").selectAll();
  if (filter.payment_id) query = query.where(sql<boolean>`payment_ids @> array[${filter.payment_id}]::text[]`);
  if (filter.invoice_id) query = query.where(sql<boolean>`invoice_ids @> array[${filter.invoice_id}]::text[]`);
  if (filter.customerId)
    query = query.where("purpose", "in", TO_SHOPPERS).where(
      sql<boolean>`(invoice_ids && array(select id from invoices where customer_id = ${filter.customerId})
        or payment_ids && array(select id from payments where customer_id = ${filter.customerId}))`,
    );
  if (filter.channel) query = query.where("channel", "=", filter.channel);
  if (filter.status) query = query.where("status", "=", filter.status);
  if (filter.withoutStopped) query = query.where("error", "<>", STOPPED);
  return paginate(tenant, "messages", query, filter);
}

export async function listMessages(tenant: Tenant, filter: MessageQuery): Promise<List<Message>> {
  const { data, has_more } = await findRows(tenant, filter);
  return { data: data.map(presentMessage), has_more };
}

export async function listLog(tenant: Tenant, filter: LogQuery): Promise<List<LoggedMessage>> {
  const { data, has_more } = await findRows(tenant, { ...filter, withoutStopped: filter.status === "failed" });
  return { data: data.map(presentInLog), has_more };
}
