import { AppError } from "@/lib/errors";
import { newId, randomText } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { given } from "@/lib/parse";
import type { Customer, CustomerChange, CustomerInput } from "@/lib/schemas/customer";
import { audit } from "@/server/platform/audit/record";
import { owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { changeAccount } from "@/server/selling/billing/change";
import { presentCustomer } from "@/server/selling/billing/present";
import type { CustomerRow } from "@/server/selling/billing/state/rows";

/** 142 bits. */
const newPortalToken = (): string => randomText(24);

export function newCustomer(tenant: Tenant, input: CustomerInput): CustomerRow {
  return {
    id: newId("cus"),
    ...owner(tenant),
    name: input.name,
    phone: input.phone ?? null,
    email: input.email ?? null,
    reference: input.reference ?? null,
    group_name: input.group ?? null,
    locale: input.locale ?? null,
    metadata: input.metadata ?? {},
    archived: false,
    portal_token: newPortalToken(),
    amount_due: paisa(0),
    credit: paisa(0),
    next_work_at: null,
    created_at: tenant.now(),
  };
}

export function explainTakenReference(error: unknown): never {
  if (Object(error).constraint !== "customers_reference") throw error;
  throw new AppError("reference_taken", "reference is already another customer's.", { param: "reference" });
}

export async function createCustomer(tenant: Tenant, input: CustomerInput): Promise<Customer> {
  const row = newCustomer(tenant, input);
  await tenant.db.insertInto("customers").values(row).execute().catch(explainTakenReference);
  return presentCustomer(tenant, row);
}

export async function changeCustomer(tenant: Tenant, id: string, change: CustomerChange): Promise<Customer> {
  const { group, metadata, ...rest } = change;
  const fields = { ...rest, group_name: group, metadata: metadata === null ? {} : metadata };
  const { customer } = await changeAccount(tenant, id, (draft) => {
    if (change.archived && draft.subscriptions.some(({ canceled_at }) => !canceled_at))
      throw new AppError("customer_not_archivable", "This customer has a subscription. Cancel that first.");
    Object.assign(draft.customer, given(fields));
  }).catch(explainTakenReference);
  return presentCustomer(tenant, customer);
}

/** The old link stops working at once, also in messages that were sent. */
export function replacePortalUrl(tenant: Tenant, id: string): Promise<Customer> {
  return inTransaction(tenant, async (tx) => {
    const { customer } = await changeAccount(tx, id, (draft) => {
      draft.customer.portal_token = newPortalToken();
    });
    await audit(tx, "customer.link_replaced", customer.name);
    return presentCustomer(tx, customer);
  });
}
