import { sql } from "kysely";
import { after, DAY } from "@/lib/dates";
import type { Language } from "@/lib/language/language";
import { LANGUAGES } from "@/lib/language/languages";
import { CHANNEL_LABELS, PAUSE_WORDING } from "@/lib/messages/setup";
import { nameOrder, showDescription } from "@/lib/order-names";
import type { AttentionItem } from "@/lib/overview";
import { REVIEW_WORDING } from "@/lib/review-wording";
import { listCredentials } from "@/server/accounts/credentials/queries";
import { statesNeedingReview } from "@/server/money/payments/queries";
import { reviewItemsOf } from "@/server/money/state/review";
import { listPauses } from "@/server/notices/messages/pauses";
import { listEndpoints } from "@/server/notices/webhooks/endpoints";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";
import { providerLabels } from "@/server/reports/dashboard/provider-labels";
import { readOverdue } from "@/server/reports/dues/totals";

/** Oldest first. Dealing with these brings up the next. */
const PAYMENTS_SHOWN = 100;
const FAILURES_SHOWN_FOR = 30 * DAY;
const CERTIFICATE_WARNING = 30 * DAY;

async function payments(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  return (await statesNeedingReview(tenant, PAYMENTS_SHOWN)).flatMap((state) =>
    reviewItemsOf(state).map(({ reason, amount, provider }) => ({
      kind: t(REVIEW_WORDING[reason].label),
      text: t(REVIEW_WORDING[reason].says, {
        amount: t.money(amount),
        provider: providerLabels(t)[provider] ?? provider,
      }),
      about: [showDescription(t, nameOrder(state.payment)), t.dateTime(state.payment.created_at)]
        .filter(Boolean)
        .join(" · "),
      page: `/payments/${state.payment.id}`,
    })),
  );
}

async function endpoints(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  return (await listEndpoints(tenant)).data.flatMap(({ id, url, failing_since, disabled_reason }) => {
    if (!failing_since || disabled_reason === "by_merchant") return [];
    const text = disabled_reason
      ? t("{url} was disabled after failing.", { url })
      : t("{url} has been failing since {time}.", { url, time: t.dateTime(failing_since) });
    return [{ kind: t("Webhook"), text, page: `/webhooks/${id}` }];
  });
}

/** A later success ends an endpoint's alert, but the orders that it missed are still unknown to the shop. */
async function failedDeliveries(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  const rows = await selectOwn(tenant, "webhook_deliveries")
    .innerJoin("webhook_endpoints", "webhook_endpoints.id", "endpoint_id")
    .select(["endpoint_id", "url", sql<number>`count(*)`.as("count")])
    .where(sql<boolean>`status = 'failed' and event_type in ('payment.succeeded', 'payment.duplicate_paid')`)
    .where("webhook_deliveries.created_at", ">", after(tenant.now(), -FAILURES_SHOWN_FOR))
    .where(sql<boolean>`deleted_at is null and disabled_reason is distinct from 'by_merchant'`)
    .groupBy(["endpoint_id", "url"])
    .execute();
  return rows.map(({ endpoint_id, url, count }) => ({
    kind: t("Not told"),
    text: t(
      "{url} never got word of {count, plural, one {# paid payment} other {# paid payments}}. Recover its failures.",
      { url, count },
    ),
    page: `/webhooks/${endpoint_id}`,
  }));
}

async function credentials(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  const soon = after(tenant.app.clock.now(), CERTIFICATE_WARNING);
  return (await listCredentials(tenant)).flatMap(({ provider, refused_at, check_refused_at, expires_at }) => {
    const { label } = providerNamed(provider);
    const item = (text: string): AttentionItem[] => [{ kind: t("Credentials"), text, page: "/providers" }];
    if (refused_at)
      return item(t("{provider} refuses your credentials, so shoppers cannot pay with it.", { provider: label }));
    if (check_refused_at)
      return item(
        t(
          "{provider} refuses your status login. Shoppers can pay, but the payment of one who closes the tab cannot be recovered until you save a login that works.",
          { provider: label },
        ),
      );
    return expires_at && expires_at < soon
      ? item(t("Your {provider} certificate runs out on {time}.", { provider: label, time: t.dateTime(expires_at) }))
      : [];
  });
}

async function channels(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  return (await listPauses(tenant)).map(({ channel, reason }) => ({
    kind: t("Messages"),
    text: t(PAUSE_WORDING[reason], { channel: t(CHANNEL_LABELS[channel]) }),
    page: "/alerts",
  }));
}

async function dues(tenant: Tenant, t: Language): Promise<AttentionItem[]> {
  const { amount, customers: count } = await readOverdue(tenant);
  const text = t("{amount} is overdue from {count, plural, one {# customer} other {# customers}}.", {
    amount: t.money(amount),
    count,
  });
  return count > 0 ? [{ kind: t("Dues"), text, page: "/dues?month=all" }] : [];
}

/** What the merchant has to act on, with what stops new payments first. */
export async function readAttention(tenant: Tenant, t: Language = LANGUAGES.en): Promise<AttentionItem[]> {
  const items: AttentionItem[] = [];
  for (const read of [credentials, endpoints, failedDeliveries, channels, dues, payments])
    items.push(...(await read(tenant, t)));
  return items;
}
