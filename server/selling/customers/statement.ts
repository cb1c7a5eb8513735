import { sql } from "kysely";
import { paisa, sum } from "@/lib/money";
import type { Statement, StatementLine } from "@/lib/schemas/customer";
import type { Tenant } from "@/server/platform/tenant";
import { loadCustomer } from "@/server/selling/billing/account";

type Movement = Omit<StatementLine, "balance" | "created_at"> & { created_at: Date };

/** One statement, so that both sides are read at the same moment. Within an instant, what was billed comes first. */
async function movementsOf({ db }: Tenant, customerId: string): Promise<Movement[]> {
  const { rows } = await sql<Movement>`
    select type, amount, invoice_id, invoice_number, payment_id, provider, created_at from (
      select type, amount, invoice_id, number as invoice_number, null as payment_id, null as provider,
        entry.created_at, case type when 'invoice' then 0 when 'late_fee' then 0 else 2 end as place, entry.seq
      from billing_entries entry join invoices on invoices.id = invoice_id
      where entry.customer_id = ${customerId}
      union all
      select case type when 'charge' then 'payment' else 'refund' end, -amount, funds.invoice_id, number, payment_id,
        provider, entry.created_at, 1, entry.seq
      from funds join ledger_entries entry on payment_id = funds.id left join invoices on invoices.id = funds.invoice_id
      where funds.customer_id = ${customerId} and type <> 'fee') movements
    order by created_at, place, seq`.execute(db);
  return rows;
}

/** A daily late fee is one line for each run of days, and not one for each day. */
function foldLateFees(movements: Movement[]): Movement[] {
  const folded: Movement[] = [];
  const isFee = ({ type, amount }: Movement): boolean => type === "late_fee" && amount > 0;
  for (const movement of movements) {
    const runStart = folded.findLastIndex((one) => !isFee(one)) + 1;
    const index = folded.findIndex((one, at) => at >= runStart && one.invoice_id === movement.invoice_id);
    const [earlier] = isFee(movement) && index >= 0 ? folded.splice(index, 1) : [];
    folded.push({ ...movement, amount: paisa(movement.amount + (earlier?.amount ?? 0)) });
  }
  return folded;
}

export async function readStatement(tenant: Tenant, customerId: string): Promise<Statement> {
  await loadCustomer(tenant, customerId);
  let balance = paisa(0);
  const lines = foldLateFees(await movementsOf(tenant, customerId)).map((movement): StatementLine => {
    balance = paisa(balance + movement.amount);
    return { ...movement, balance, created_at: movement.created_at.toISOString() };
  });
  const paid = sum(lines, ({ payment_id, amount }) => (payment_id ? -amount : 0));
  return { customer_id: customerId, billed: paisa(balance + paid), paid, balance, lines };
}
