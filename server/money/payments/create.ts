import { type Selectable, sql } from "kysely";
import { after, DAY, SECOND } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { newMoneyId } from "@/lib/ids";
import { formatRupees, MAX_TOTAL, MIN_TOTAL, type Paisa, paisa } from "@/lib/money";
import type { Payment, PaymentInput } from "@/lib/schemas/payment";
import type { Customers } from "@/server/platform/db/generated";
import { prepare } from "@/server/platform/db/prepared";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import type { SingleStatement } from "@/server/platform/db/single-statement";
import { alongWith } from "@/server/platform/db/single-statement";
import { limitSuccesses } from "@/server/platform/http/rate-limit";
import { assertNotSuspended, type Tenant } from "@/server/platform/tenant";
import { chooseProvider } from "./choose-provider";
import { type NewPaymentRow, presentPayment } from "./present";
import { termsOfPayment } from "./search-terms";

const DEFAULT_LIFE_SECONDS = 3600;
const NONE = paisa(0);
const UNPAID = {
  status: "pending",
  refunded_amount: NONE,
  amount_to_return: NONE,
  review_reason: null,
  provider_reference: null,
  failure_code: null,
  paid_at: null,
  paid_late: false,
  oversold: false,
  fulfillment_status: null,
  tracking: null,
} as const;

export function assertTotalInRange(total: Paisa): void {
  if (total >= MIN_TOTAL && total <= MAX_TOTAL) return;
  throw invalid(
    "amount",
    `amount makes a total of ${formatRupees(total)} (${total} paisa). A total runs from Rs 1 to Rs 10 crore.`,
  );
}

export type FromLink = Pick<
  NewPaymentRow,
  "payment_link_id" | "quantity" | "variant_id" | "variant" | "delivery_option" | "custom_fields"
>;

/** Where a payment came from, if not from a program or a form. */
type Origin = FromLink | Pick<NewPaymentRow, "cashier_id"> | OnAccount;

interface OnAccount {
  on_account: true;
  invoice_id: string | null;
}

const NO_ORIGIN: FromLink & Pick<NewPaymentRow, "cashier_id" | "on_account" | "invoice_id"> = {
  cashier_id: null,
  on_account: false,
  invoice_id: null,
  payment_link_id: null,
  quantity: null,
  variant_id: null,
  variant: null,
  delivery_option: null,
  custom_fields: [],
};

/** One statement, so that a payment and the words that find it need no transaction around them. */
const insertPayment = prepare((db, { terms, ...row }: NewPaymentRow & { terms: string[] }) =>
  db
    .with("made", (into) =>
      into.insertInto("payments").values(row).returning(["merchant_id", "mode", "created_at", "seq", "id"]),
    )
    .insertInto("search_terms")
    .columns(["merchant_id", "mode", "created_at", "seq", "payment_id", "term"])
    .expression(sql`select made.*, unnest(${terms}::text[]) from made`),
);

function withinDailyLimit(tenant: Tenant, make: () => Promise<void>): Promise<void> {
  if (tenant.mode === "live") return make();
  const limit = {
    bucket: `test-payments:${tenant.merchantId}`,
    max: tenant.app.settings.testDailyLimit,
    windowMs: DAY,
  };
  return limitSuccesses(tenant, limit, `test payments: the limit is ${limit.max} a day`, make);
}

type CustomerFacts = Partial<Pick<Selectable<Customers>, "name" | "email" | "phone" | "locale">>;

async function storedCustomer(tenant: Tenant, id: string | null | undefined): Promise<CustomerFacts> {
  if (!id) return {};
  return selectOwn(tenant, "customers", { id })
    .select(["name", "email", "phone", "locale"])
    .executeTakeFirstOrThrow(() => invalid("customer_id", "customer_id must be the id of one of your customers."));
}

export async function paymentStatement(
  tenant: Tenant,
  input: PaymentInput,
  origin?: Origin,
): Promise<SingleStatement<Payment>> {
  const amounts = {
    amount: input.amount,
    tax_amount: input.tax_amount ?? NONE,
    service_charge: input.service_charge ?? NONE,
    delivery_charge: input.delivery_charge ?? NONE,
  };
  const total = paisa(Object.values(amounts).reduce((sum, part) => sum + part, 0));
  // What is left of an invoice can be under a rupee, and can be paid in cash.
  if (total >= MIN_TOTAL || !(origin && "on_account" in origin)) assertTotalInRange(total);
  assertNotSuspended(tenant);
  if (input.provider) await chooseProvider(tenant, input.provider, total);

  const stored = await storedCustomer(tenant, input.customer_id);
  const now = tenant.now();
  const row: NewPaymentRow = {
    id: newMoneyId("pay", tenant.mode),
    ...owner(tenant),
    ...amounts,
    ...UNPAID,
    total_amount: total,
    ...NO_ORIGIN,
    ...origin,
    shipping_address: input.shipping_address ?? null,
    description: input.description ?? null,
    reference: input.reference ?? null,
    customer_id: input.customer_id ?? null,
    customer_name: input.customer?.name ?? stored.name ?? null,
    customer_email: input.customer?.email ?? stored.email ?? null,
    customer_phone: input.customer?.phone ?? stored.phone ?? null,
    send_receipt: input.send_receipt ?? null,
    locale: input.locale ?? stored.locale ?? null,
    return_url: input.return_url ?? null,
    cancel_url: input.cancel_url ?? null,
    provider: input.provider ?? null,
    metadata: input.metadata ?? {},
    created_at: now,
    expires_at: after(now, (input.expires_in ?? DEFAULT_LIFE_SECONDS) * SECOND),
  };
  return {
    result: presentPayment(tenant, { payment: row, attempts: [] }),
    store: (along) =>
      withinDailyLimit(tenant, async () => {
        const insert = insertPayment.bind({ ...row, terms: termsOfPayment(row) });
        await tenant.db.executeQuery(along ? alongWith(along, insert) : insert);
      }),
  };
}

export async function createPayment(tenant: Tenant, input: PaymentInput, origin?: Origin): Promise<Payment> {
  const { result, store } = await paymentStatement(tenant, input, origin);
  await store();
  return result;
}
