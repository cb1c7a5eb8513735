import { type RawBuilder, type SqlBool, sql } from "kysely";
import type { z } from "zod";
import type { AdminDelivery } from "@/lib/admin";
import { HOUR } from "@/lib/dates";
import { notFound } from "@/lib/errors";
import { modeSchema } from "@/lib/mode";
import { eventType } from "@/lib/schemas/event";
import { text } from "@/lib/schemas/fields";
import { type List, pageQuery } from "@/lib/schemas/list";
import { type Delivery, deliveryStatus } from "@/lib/schemas/webhook";
import { unwrapPasted } from "@/lib/text";
import { deliveriesById, getDelivery } from "@/server/notices/webhooks/deliveries";
import { replayDelivery } from "@/server/notices/webhooks/resend";
import { audit } from "@/server/platform/audit/record";
import { pageOf } from "@/server/platform/db/paging";
import { countUse } from "@/server/platform/http/rate-limit";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Admin } from "./access";
import { merchantsMatching } from "./merchants";

export const adminDeliveryQuery = pageQuery.extend({
  q: text(200).optional(),
  status: deliveryStatus.optional(),
  mode: modeSchema.optional(),
  type: eventType.optional(),
});

/** Many receivers take a token in their URL: in its query, or as a long part of its path. */
function tokensIn(url: string): string[] {
  const { pathname, search, searchParams } = new URL(url);
  const parts = [...pathname.split("/"), ...searchParams.values()].filter((part) => part.length >= 16);
  return [search.slice(1), ...parts].filter(Boolean);
}

/** A signature is good for a few minutes to whoever holds it, and a body or an answer may repeat the URL. */
function withoutSecrets(delivery: Delivery): Delivery {
  // Longest first: hiding a short one that is inside a longer one would leave the rest of that showing.
  const tokens = [delivery.url, ...delivery.tries.map(({ request }) => request.url)]
    .flatMap(tokensIn)
    .sort((a, b) => b.length - a.length);
  const hide = (text: string): string => tokens.reduce((rest, token) => rest.replaceAll(token, "…"), text);
  const hideInJson = (json: string): string =>
    JSON.stringify(JSON.parse(json), (_, value: unknown) => (typeof value === "string" ? hide(value) : value));
  const tries = delivery.tries.map(({ request, response_body, ...rest }) => ({
    ...rest,
    request: {
      url: hide(request.url),
      body: hideInJson(request.body),
      headers: { ...request.headers, "webhook-signature": "…" },
    },
    response_body: response_body && hide(response_body).replace(/(whsec_|sk_live_|sk_test_|v1,)[\w+/=]+/g, "$1…"),
  }));
  return { ...delivery, url: hide(delivery.url), tries };
}

/** By an id, a merchant, its owner's email or an endpoint's host. Never by a path, which could be searched for its token. */
function deliveriesMatching(typed: string): RawBuilder<SqlBool> {
  if (/^(evt|whd)_/.test(typed)) return sql`(webhook_deliveries.id = ${typed} or event_id = ${typed})`;
  const paymentId = /pay_\w{24}/.exec(typed)?.[0];
  if (paymentId)
    return sql`event_id in (select id from events where payment_id in (${paymentId}, ${`SBX-${paymentId}`}))`;
  const host = URL.parse(typed)?.host || typed;
  return sql`(${merchantsMatching(typed)}
    or merchants.id in (select merchant_id from members where role = 'owner' and strpos(lower(email), lower(${typed})) > 0)
    or endpoint_id in (select id from webhook_endpoints
      where strpos(lower(substring(url from '://(?:[^/?#]*@)?([^/?#]*)')), lower(${host})) > 0))`;
}

export async function listAllDeliveries(
  admin: Admin,
  filter: z.infer<typeof adminDeliveryQuery>,
): Promise<List<AdminDelivery>> {
  const { db } = admin.app;
  let query = db
    .selectFrom("webhook_deliveries")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["webhook_deliveries.id", "merchant_id", "mode", "name"]);
  const { q, status, mode, type } = filter;
  if (q) query = query.where(deliveriesMatching(unwrapPasted(q)));
  if (status) query = query.where("status", "=", status);
  if (mode) query = query.where("mode", "=", mode);
  if (type) query = query.where("event_type", "=", type);
  const { data: rows, has_more } = await pageOf("webhook_deliveries", query, filter);

  const found = new Map<string, Delivery>();
  for (const own of Map.groupBy(rows, (row) => row.merchant_id + row.mode).values()) {
    if (!own[0]) continue;
    const tenant = await admin.tenant({ merchantId: own[0].merchant_id, mode: own[0].mode });
    for (const delivery of await deliveriesById(
      tenant,
      own.map(({ id }) => id),
    ))
      found.set(delivery.id, withoutSecrets(delivery));
  }
  const data = rows.flatMap(({ id, name }) => {
    const delivery = found.get(id);
    // A body holds a customer's details, so it is shown only on a delivery's own page, where looking is audited.
    const tries =
      delivery?.tries.map((one) => ({ ...one, response_body: null, request: { ...one.request, body: "" } })) ?? [];
    return delivery ? [{ ...delivery, tries, merchant_name: name }] : [];
  });
  return { data, has_more };
}

async function ownerOf(admin: Admin, id: string): Promise<{ tenant: Tenant; name: string }> {
  const { merchant_id, mode, name } = await admin.app.db
    .selectFrom("webhook_deliveries")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["merchant_id", "mode", "name"])
    .where("webhook_deliveries.id", "=", id)
    .executeTakeFirstOrThrow(() => notFound("webhook delivery"));
  return { tenant: await admin.tenant({ merchantId: merchant_id, mode }), name };
}

export async function inspectDelivery(admin: Admin, id: string): Promise<AdminDelivery> {
  const { tenant, name } = await ownerOf(admin, id);
  // The page refreshes itself, which is still one look.
  const { exceeded: hasLooked } = await countUse(tenant, {
    bucket: `admin-look:${admin.email}:${id}`,
    max: 1,
    windowMs: HOUR,
  });
  if (!hasLooked) await audit(tenant, "delivery.viewed", id);
  return { ...withoutSecrets(await getDelivery(tenant, id)), merchant_name: name };
}

export async function replayAsAdmin(admin: Admin, id: string): Promise<void> {
  await inTransaction((await ownerOf(admin, id)).tenant, async (tx) => {
    await replayDelivery(tx, id);
    await audit(tx, "delivery.replayed", id);
  });
}
