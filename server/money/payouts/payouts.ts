// Test payouts. No bank is behind them: the account number alone decides the outcome.
import type { Selectable } from "kysely";
import { AppError, notFound } from "@/lib/errors";
import { newMoneyId } from "@/lib/ids";
import type { List, PageQuery } from "@/lib/schemas/list";
import type { AccountTitle, BankAccount, Payout, PayoutInput } from "@/lib/schemas/payout";
import { assertTotalInRange } from "@/server/money/payments/create";
import type { Payouts } from "@/server/platform/db/generated";
import { owner, paginate, selectOwn } from "@/server/platform/db/scoped";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

const UNKNOWN_ACCOUNT = "0000000000";
const FAILING_ACCOUNT = "9999999999";

export function noLiveRail(): AppError {
  return new AppError("not_available_in_live", "Payouts exist in test mode only: there is no live rail for them.");
}

function present({ seq: _, merchant_id: __, mode, created_at, ...fields }: Selectable<Payouts>): Payout {
  return { ...fields, currency: "NPR", is_test: mode === "test", created_at: created_at.toISOString() };
}

export function fetchTitle(tenant: Tenant, { bank_code, account_number }: BankAccount): AccountTitle {
  if (tenant.mode === "live") throw noLiveRail();
  if (account_number === UNKNOWN_ACCOUNT) {
    throw new AppError("account_not_found", "account_number is not known at that bank.", { param: "account_number" });
  }
  return { bank_code, account_number, account_title: `TEST ACCOUNT ${account_number.slice(-4)}`, is_test: true };
}

export function createPayout(tenant: Tenant, input: PayoutInput): Promise<Payout> {
  const { account_title } = fetchTitle(tenant, input);
  assertTotalInRange(input.amount);
  const outcome =
    input.account_number === FAILING_ACCOUNT
      ? { status: "failed" as const, failure_code: "ACCOUNT_CLOSED" }
      : { status: "succeeded" as const };
  return inTransaction(tenant, async (tx) => {
    const row = await tx.db
      .insertInto("payouts")
      .values({
        id: newMoneyId("po", tx.mode),
        ...owner(tx),
        ...input,
        ...outcome,
        account_title,
        created_at: tx.now(),
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    await recordEvent(tx, `payout.${row.status}`, present(row), null);
    return present(row);
  });
}

export async function getPayout(tenant: Tenant, id: string): Promise<Payout> {
  const query = selectOwn(tenant, "payouts", { id }).selectAll();
  return present(await query.executeTakeFirstOrThrow(() => notFound("payout")));
}

export async function listPayouts(tenant: Tenant, page: PageQuery): Promise<List<Payout>> {
  const { data, has_more } = await paginate(tenant, "payouts", selectOwn(tenant, "payouts").selectAll(), page);
  return { data: data.map(present), has_more };
}
