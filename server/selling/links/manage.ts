import { formatBoth } from "@/lib/calendar";
import { invalid } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { given } from "@/lib/parse";
import type { LinkInput, PaymentLink, StoredVariant } from "@/lib/schemas/link";
import { owner, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { assertCoherent, isSameName, type LinkFields } from "./check";
import { getLink, loadLink } from "./queries";

const DEFAULTS = {
  description: null,
  amount: null,
  min_amount: null,
  max_amount: null,
  vat: false,
  vat_included: false,
  max_quantity: 1,
  stock: null,
  variants: [],
  delivery_options: [],
  collect: [],
  custom_fields: [],
  expires_at: null,
  active: true,
};

/** A variant keeps its id, and so its count of sales, if it is given by that id or under the name that it had. */
function identify(variants: NonNullable<LinkInput["variants"]>, stored: StoredVariant[]): StoredVariant[] {
  const unclaimed = stored.filter((old) => !variants.some(({ id }) => id === old.id));
  return variants.map(({ id, name, amount = null, stock = null }, index) => {
    const param = `variants.${index}.id`;
    if (id && !stored.some((old) => old.id === id)) throw invalid(param, `${param} is not a variant of this link.`);
    return { id: id ?? unclaimed.find((old) => isSameName(old.name, name))?.id ?? newId("var"), name, amount, stock };
  });
}

/** The columns that an input sets. */
function columnsOf(input: Partial<LinkInput>, storedVariants: StoredVariant[]): Partial<LinkFields> {
  return given({
    ...input,
    variants: input.variants && identify(input.variants, storedVariants),
    delivery_options: input.delivery_options?.map(({ pickup = false, ...option }) => ({ ...option, pickup })),
    custom_fields: input.custom_fields?.map(({ required = false, ...field }) => ({ ...field, required })),
  });
}

export function assertNotPast({ now }: Tenant, expiresAt: LinkInput["expires_at"]): void {
  // Both calendars, since a year such as 2080 may have been meant in AD.
  if (expiresAt && expiresAt <= now())
    throw invalid("expires_at", `expires_at is in the past: ${formatBoth(expiresAt)}.`);
}

export async function createLink(tenant: Tenant, input: LinkInput): Promise<PaymentLink> {
  const link = { ...DEFAULTS, name: input.name, ...columnsOf(input, []) };
  assertCoherent(link);
  assertNotPast(tenant, input.expires_at);
  const id = newId("plink");
  await tenant.db
    .insertInto("payment_links")
    .values({ ...link, id, ...owner(tenant), created_at: tenant.now() })
    .execute();
  return getLink(tenant, id);
}

/** Checkouts that are already open keep the price that they began with. */
export function updateLink(tenant: Tenant, id: string, change: Partial<LinkInput>): Promise<PaymentLink> {
  return inTransaction(tenant, async (tx) => {
    const stored = await loadLink(tx, id, true);
    const columns = columnsOf(change, stored.variants);
    assertCoherent({ ...stored, ...columns });
    // `id` keeps the statement valid when nothing else is set.
    await updateOwn(tx, "payment_links", { id })
      .set({ id, ...columns })
      .execute();
    return getLink(tx, id);
  });
}
