import { sql } from "kysely";
import { after, DAY, SECOND } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { newMoneyId } from "@/lib/ids";
import { formatRupees, MAX_TOTAL, MIN_TOTAL, type Paisa, paisa } from "@/lib/money";
import type { Payment, PaymentInput } from "@/lib/schemas/payment";
import { owner } from "@/server/db/scoped";
import { enforceLimit } from "@/server/http/rate-limit";
import { termsOfPayment } from "@/server/search/terms";
import { assertNotSuspended, type Tenant } from "@/server/tenant";
import { chooseProvider } from "./choose-provider";
import { presentPayment } from "./present";

const DEFAULT_LIFE_SECONDS = 3600;
const NONE = paisa(0);

export function assertTotalInRange(total: Paisa): void {
  if (total >= MIN_TOTAL && total <= MAX_TOTAL) return;
  throw invalid(
    "amount",
    `amount makes a total of ${formatRupees(total)} (${total} paisa). A total runs from Rs 1 to Rs 10 crore.`,
  );
}

export async function createPayment(
  tenant: Tenant,
  input: PaymentInput,
  fromLink?: { payment_link_id: string; quantity: number },
): Promise<Payment> {
  const amounts = {
    amount: input.amount,
    tax_amount: input.tax_amount ?? NONE,
    service_charge: input.service_charge ?? NONE,
    delivery_charge: input.delivery_charge ?? NONE,
  };
  const total = paisa(Object.values(amounts).reduce((sum, part) => sum + part, 0));
  assertTotalInRange(total);
  assertNotSuspended(tenant);
  if (input.provider) await chooseProvider(tenant, input.provider, total);
  if (tenant.mode === "test") {
    const limit = {
      bucket: `test-payments:${tenant.merchantId}`,
      max: tenant.app.settings.testDailyLimit,
      windowMs: DAY,
    };
    await enforceLimit(tenant, limit, `test payments: the limit is ${limit.max} a day`);
  }

  const now = tenant.now();
  const row = {
    id: newMoneyId("pay", tenant.mode),
    ...owner(tenant),
    ...amounts,
    ...fromLink,
    total_amount: total,
    description: input.description ?? null,
    reference: input.reference ?? null,
    customer_name: input.customer?.name ?? null,
    customer_email: input.customer?.email ?? null,
    customer_phone: input.customer?.phone ?? null,
    return_url: input.return_url,
    cancel_url: input.cancel_url,
    provider: input.provider,
    metadata: input.metadata ?? {},
    created_at: now,
    expires_at: after(now, (input.expires_in ?? DEFAULT_LIFE_SECONDS) * SECOND),
  };
  // One statement, so that a payment and the words that find it need no transaction around them.
  const payment = await tenant.db
    .with("made", (db) => db.insertInto("payments").values(row).returningAll())
    .with("terms", (db) =>
      db
        .insertInto("search_terms")
        .columns(["merchant_id", "mode", "created_at", "seq", "payment_id", "term"])
        .expression(
          sql`select merchant_id, mode, created_at, seq, id, unnest(${termsOfPayment(row)}::text[]) from made`,
        ),
    )
    .selectFrom("made")
    .selectAll()
    .executeTakeFirstOrThrow();
  return presentPayment(tenant, { payment, attempts: [] });
}
