import { formatBoth } from "@/lib/calendar";
import { invalid } from "@/lib/errors";
import { newId } from "@/lib/ids";
import { withVat } from "@/lib/link-price";
import { MIN_TOTAL, paisa } from "@/lib/money";
import type { LinkInput, PaymentLink } from "@/lib/schemas/link";
import { assertTotalInRange } from "@/server/money/payments/create";
import { owner, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { getLink, loadLink } from "./queries";

const DEFAULTS = { vat: false, vat_included: false, max_quantity: 1, collect: [], active: true };

/** Checks the fields against one another. */
function assertCoherent(link: LinkInput): void {
  const { amount, min_amount, max_amount, vat = false, vat_included = false, max_quantity = 1 } = link;
  if (vat_included && !vat) throw invalid("vat_included", "vat_included needs vat to be true.");
  for (const name of ["amount", "min_amount", "max_amount"] as const) {
    const value = link[name];
    if (value != null && value < MIN_TOTAL) throw invalid(name, `${name} must be at least Rs 1 (100 paisa).`);
    if (value != null && amount != null && name !== "amount")
      throw invalid(name, `${name} is only for a link without a fixed price.`);
  }
  if (min_amount != null && max_amount != null && min_amount > max_amount)
    throw invalid("max_amount", "max_amount is below the minimum.");
  if (amount == null && max_quantity > 1) throw invalid("max_quantity", "max_quantity above 1 needs a fixed price.");
  if (amount == null) return;
  const most = withVat(paisa(amount * max_quantity), { vat, vat_included });
  assertTotalInRange(paisa(most.amount + most.tax_amount));
}

function given<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

export async function createLink(tenant: Tenant, input: LinkInput): Promise<PaymentLink> {
  assertCoherent(input);
  if (input.expires_at && input.expires_at <= tenant.now()) {
    // Both calendars, since a year such as 2080 may have been meant in AD.
    throw invalid("expires_at", `expires_at is in the past: ${formatBoth(input.expires_at)}.`);
  }
  const id = newId("plink");
  await tenant.db
    .insertInto("payment_links")
    .values({ id, ...owner(tenant), ...DEFAULTS, ...given(input), created_at: tenant.now() })
    .execute();
  return getLink(tenant, id);
}

/** Checkouts that are already open keep the price that they began with. */
export function updateLink(tenant: Tenant, id: string, change: Partial<LinkInput>): Promise<PaymentLink> {
  return inTransaction(tenant, async (tx) => {
    assertCoherent({ ...(await loadLink(tx, id, true)), ...given(change) });
    // `id` keeps the statement valid when nothing else is set.
    await updateOwn(tx, "payment_links")
      .set({ id, ...change })
      .where("id", "=", id)
      .execute();
    return getLink(tx, id);
  });
}
