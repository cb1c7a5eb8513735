import { type RawBuilder, type SqlBool, sql } from "kysely";
import type { CounterCode, CounterView, Sale, SaleState } from "@/lib/counter";
import { kathmanduDay, startOfKathmanduDay } from "@/lib/dates";
import { notFound } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { type Paisa, paisa, sum } from "@/lib/money";
import { checkoutPath } from "@/lib/paths";
import type { Member } from "@/server/accounts/auth/member";
import { isNoAnswer } from "@/server/money/payments/ask-provider";
import { findUnanswered } from "@/server/money/payments/attempt-log";
import { attemptsOf, type PaymentRows } from "@/server/money/payments/queries";
import { syncPayment } from "@/server/money/payments/sync";
import { CODE_SHOWN_FOR, codeOf, watchCode } from "@/server/money/payments/watch";
import { restsOnWord } from "@/server/money/state/answers";
import { heldOf, holdsOtherAmount } from "@/server/money/state/balance";
import type { PaymentRow } from "@/server/money/state/rows";
import { statusAt } from "@/server/money/state/status";
import { selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import { shopperLabelOf } from "@/server/providers/registry";
import { attemptWithCode, simulatorUrlOf } from "@/server/selling/checkout/scan";

const SALES_SHOWN = 50;

function startOfToday({ now }: Tenant): Date {
  return startOfKathmanduDay(kathmanduDay(now()));
}

/** A cashier sees their own sales, and anyone else the whole counter's. */
function isVisibleTo({ may, user }: Member): RawBuilder<SqlBool> {
  return may("read") ? sql`cashier_id is not null` : sql`cashier_id = ${user.id}`;
}

function todaysSales(member: Member, tenant: Tenant, key?: { id: string }) {
  return selectOwn(tenant, "payments", key)
    .selectAll()
    .where(isVisibleTo(member))
    .where(sql<boolean>`greatest(expires_at, paid_at) >= ${startOfToday(tenant)}`);
}

async function findSale(member: Member, tenant: Tenant, id: string): Promise<PaymentRow | undefined> {
  return looksLikeId(id) ? todaysSales(member, tenant, { id }).executeTakeFirst() : undefined;
}

function stateOf({ payment, attempts }: PaymentRows, now: Date): SaleState {
  switch (statusAt(payment, now)) {
    case "succeeded":
    case "partially_refunded":
      return attempts.some((one) => one.status === "succeeded" && restsOnWord(one)) ? "marked_paid" : "paid";
    case "refunded":
      return "refunded";
    case "on_hold":
      return attempts.some(holdsOtherAmount) ? "other_amount" : "held";
    case "pending":
    case "failed":
      return attempts.some(({ claimed_at }) => claimed_at) ? "held" : "waiting";
    case "expired":
    case "canceled":
      return "unpaid";
  }
}

function saleOf(rows: PaymentRows, now: Date, unanswered: string[]): Sale {
  const { payment, attempts } = rows;
  const state = stateOf(rows, now);
  return {
    id: payment.id,
    state,
    isUnanswered: ["waiting", "unpaid"].includes(state) && attempts.some(({ id }) => unanswered.includes(id)),
    amount: payment.total_amount,
    received: sum(attempts, heldOf),
    toReturn: payment.amount_to_return,
    provider: payment.provider && shopperLabelOf(payment.provider),
    created_at: payment.created_at.toISOString(),
    paid_at: payment.paid_at?.toISOString() ?? null,
  };
}

/** Returning a provider's code also marks it as on a screen, so that its provider is polled every few seconds. */
async function showCode(tenant: Tenant, rows: PaymentRows): Promise<CounterCode | null> {
  const now = tenant.now();
  if (stateOf(rows, now) !== "waiting") return null;
  const attempt = attemptWithCode(rows, now);
  const payload = attempt && codeOf(rows, attempt, now);
  if (attempt && payload) {
    await watchCode(tenant, attempt);
    return { kind: "provider", payload, simulatorUrl: simulatorUrlOf(attempt, payload) };
  }
  if (now.getTime() - rows.payment.created_at.getTime() >= CODE_SHOWN_FOR) return null;
  const path = checkoutPath(rows.payment.id);
  return {
    kind: "checkout",
    payload: tenant.app.settings.url + path,
    simulatorUrl: tenant.mode === "test" ? path : null,
  };
}

/** Not under row-level security, which shows a cashier no entry. */
async function readTakings(member: Member): Promise<Paisa> {
  const { total } = await selectOwn(member.tenant, "ledger_entries")
    .innerJoin("payments", "payments.id", "ledger_entries.payment_id")
    .select(sql<number>`coalesce(sum(ledger_entries.amount), 0)::bigint`.as("total"))
    .where("ledger_entries.created_at", ">=", startOfToday(member.tenant))
    .where("type", "<>", "fee")
    .where(isVisibleTo(member))
    .executeTakeFirstOrThrow();
  return paisa(total);
}

export async function readCounter(member: Member, shownId: string): Promise<CounterView> {
  const { tenant } = member;
  const { latest, shown } = await member.read(async (own) => ({
    shown: await findSale(member, own, shownId),
    latest: await todaysSales(member, own)
      .orderBy(sql`coalesce(paid_at, created_at)`, "desc")
      .orderBy("seq", "desc")
      .limit(SALES_SHOWN)
      .execute(),
  }));
  const attempts = await attemptsOf(
    tenant,
    [...latest, ...(shown ? [shown] : [])].map(({ id }) => id),
  );
  const unanswered = await findUnanswered(
    tenant,
    attempts.filter(({ status }) => status === "pending").map(({ id }) => id),
  );
  const rowsOf = (payment: PaymentRow): PaymentRows => ({
    payment,
    attempts: attempts.filter(({ payment_id }) => payment_id === payment.id),
  });
  return {
    takings: await readTakings(member),
    sales: latest.map((payment) => saleOf(rowsOf(payment), tenant.now(), unanswered)),
    shown: shown
      ? { ...saleOf(rowsOf(shown), tenant.now(), unanswered), code: await showCode(tenant, rowsOf(shown)) }
      : null,
  };
}

/** For the customer who says "I have paid" after their code has left the screen. Says whether the provider answered. */
export async function checkSale(member: Member, id: string): Promise<boolean> {
  if (!(await member.read((own) => findSale(member, own, id)))) throw notFound("payment");
  return (await syncPayment(member.tenant, id)).every(({ answer }) => !isNoAnswer(answer));
}
