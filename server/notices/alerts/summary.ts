// A day's summary goes out the next morning, once its figures can no longer change. A day on which no money moved has none.
import { sql } from "kysely";
import { after, DAY, HOUR, kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import type { Content } from "@/lib/messages/content";
import { type Paisa, paisa } from "@/lib/money";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { MessageContext } from "./digest";
import type { Raised } from "./raise";
import { providerLabel } from "./wording";

/** The earliest that gateways advise for an SMS. */
const SENT_AT = 8 * HOUR;

export function summaryOfDayAt(time: Date): Raised {
  const day = kathmanduDay(time);
  const dueAt = after(startOfKathmanduDay(day), DAY + SENT_AT);
  return { topics: ["summary"], alert: { type: "summary", day }, onceKey: `summary ${day}`, dueAt };
}

function readLedger(tenant: Tenant, day: string) {
  const start = startOfKathmanduDay(day);
  return selectOwn(tenant, "ledger_entries")
    .select(["type", "provider", sql<number>`abs(sum(amount))::bigint`.as("amount")])
    .where("created_at", ">=", start)
    .where("created_at", "<", after(start, DAY))
    .groupBy(["type", "provider"])
    .orderBy(sql`3`, "desc")
    .execute();
}

export async function writeSummary(
  tenant: Tenant,
  { t, business, dashboard }: MessageContext,
  day: string,
): Promise<Content | null> {
  const sums = await readLedger(tenant, day);
  if (sums.length === 0) return null;
  const { paid } = await selectOwn(tenant, "daily_figures")
    .select(sql<number>`coalesce(sum(paid), 0)::bigint`.as("paid"))
    .where("day", "=", day)
    .executeTakeFirstOrThrow();
  const { waiting } = await selectOwn(tenant, "payments")
    .select(sql<number>`count(*)`.as("waiting"))
    .where("review_reason", "is not", null)
    .executeTakeFirstOrThrow();

  const total = (type: string): Paisa =>
    paisa(sums.reduce((sum, row) => sum + (row.type === type ? row.amount : 0), 0));
  const [received, refunded, fees] = [total("charge"), total("refund"), total("fee")];
  const net = t.money(paisa(received - refunded - fees));
  const attention =
    waiting > 0
      ? t("{count, plural, one {# payment needs attention.} other {# payments need attention.}}", { count: waiting })
      : undefined;
  const byProvider = sums.filter(({ type }) => type === "charge");
  return {
    locale: t.locale,
    business,
    subject: t("{day}: {amount} received, {net} net.", {
      day: t.day(day),
      amount: t.money(received),
      net,
    }),
    note: attention,
    blocks: [
      ...(attention ? [{ text: attention, url: dashboard }] : []),
      { label: t("Payments"), value: t.count(paid) },
      { label: t("Received"), value: t.money(received) },
      { label: t("Refunded"), value: t.money(refunded) },
      { label: t("Fees"), value: t.money(fees) },
      { label: t("Net"), value: net },
      ...(byProvider.length > 0 ? [{ heading: t("By provider") }] : []),
      ...byProvider.map(({ provider, amount }) => ({
        label: providerLabel(t, provider),
        value: t.money(paisa(amount)),
      })),
    ],
    action: { label: t("Open the dashboard"), url: `${dashboard}/ledger?from=${day}&to=${day}` },
    footer: t("Choose what reaches you under Alerts, in the dashboard."),
  };
}
