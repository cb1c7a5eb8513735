import type { Selectable } from "kysely";
import { notFound } from "@/lib/errors";
import { hasStock } from "@/lib/link-price";
import { linkPath } from "@/lib/paths";
import type { PaymentLink } from "@/lib/schemas/link";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { PaymentLinks } from "@/server/platform/db/generated";
import { paginate, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { type Taken, takenOf, unitsTaken } from "./stock";

export type LinkRow = Selectable<PaymentLinks>;

function present(
  { app }: Tenant,
  { seq: _, merchant_id: __, mode, photo_version, ...row }: LinkRow,
  taken: Taken[],
): PaymentLink {
  const url = app.settings.url + linkPath(row.id);
  return {
    ...row,
    url,
    image_url: photo_version && `${url}/photo.webp?v=${photo_version}`,
    is_test: mode === "test",
    ...takenOf(taken, row.id),
    variants: row.variants.map((variant) => ({ ...variant, ...takenOf(taken, row.id, variant.id) })),
    expires_at: row.expires_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  };
}

/** Inside a transaction, `lock` holds the link until it ends. */
export function loadLink(tenant: Tenant, id: string, lock = false): Promise<LinkRow> {
  const query = selectOwn(tenant, "payment_links", { id }).selectAll();
  return (lock ? query.forNoKeyUpdate() : query).executeTakeFirstOrThrow(() => notFound("payment link"));
}

export async function getLink(tenant: Tenant, id: string): Promise<PaymentLink> {
  return present(tenant, await loadLink(tenant, id), await unitsTaken(tenant, [id]));
}

/** For a shopper, only a link with a stock is worth counting, or locking. Their own unpaid order is not counted. */
export async function linkOnSale(tenant: Tenant, id: string, ownOrderId: string | undefined): Promise<PaymentLink> {
  const row = await loadLink(tenant, id);
  if (!hasStock(row)) return present(tenant, row, []);
  const current = tenant.db.isTransaction ? await loadLink(tenant, id, true) : row;
  return present(tenant, current, await unitsTaken(tenant, [id], ownOrderId));
}

export async function listLinks(tenant: Tenant, page: PageQuery): Promise<List<PaymentLink>> {
  const { data, has_more } = await paginate(
    tenant,
    "payment_links",
    selectOwn(tenant, "payment_links").selectAll(),
    page,
  );
  const taken = await unitsTaken(
    tenant,
    data.map(({ id }) => id),
  );
  return { data: data.map((row) => present(tenant, row, taken)), has_more };
}
