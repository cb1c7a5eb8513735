import { after, DAY, SECOND } from "@/lib/dates";
import { invalid } from "@/lib/errors";
import { newMoneyId } from "@/lib/ids";
import { formatRupees, MAX_TOTAL, MIN_TOTAL, type Paisa, paisa } from "@/lib/money";
import type { Payment, PaymentInput } from "@/lib/schemas/payment";
import { owner } from "@/server/db/scoped";
import { enforceLimit } from "@/server/http/rate-limit";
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

export async function createPayment(tenant: Tenant, input: PaymentInput): Promise<Payment> {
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
  const payment = await tenant.db
    .insertInto("payments")
    .values({
      id: newMoneyId("pay", tenant.mode),
      ...owner(tenant),
      ...amounts,
      total_amount: total,
      description: input.description,
      reference: input.reference,
      customer_name: input.customer?.name,
      customer_email: input.customer?.email,
      customer_phone: input.customer?.phone,
      return_url: input.return_url,
      cancel_url: input.cancel_url,
      provider: input.provider,
      metadata: input.metadata ?? {},
      created_at: now,
      expires_at: after(now, (input.expires_in ?? DEFAULT_LIFE_SECONDS) * SECOND),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  return presentPayment(tenant, { payment, attempts: [] });
}
