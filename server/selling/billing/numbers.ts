import { sql } from "kysely";
import { fiscalYearOf } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { owner } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";
import type { InvoiceRow } from "./state/rows";

/** Numbers those that have just been issued. The counter is a row, and so goes back if the transaction does. */
export async function numberInvoices(tx: Tenant, invoices: InvoiceRow[], now: Date): Promise<void> {
  const fresh = invoices.filter(({ issued_at, number }) => issued_at && !number);
  if (fresh.length === 0) return;
  const fiscal_year = fiscalYearOf(kathmanduDay(now));
  const { last_number } = await tx.db
    .insertInto("private.invoice_counters")
    .values({ ...owner(tx), fiscal_year, last_number: fresh.length })
    .onConflict((conflict) =>
      conflict
        .columns(["merchant_id", "mode", "fiscal_year"])
        .doUpdateSet({ last_number: sql`invoice_counters.last_number + ${fresh.length}` }),
    )
    .returning("last_number")
    .executeTakeFirstOrThrow();
  for (const [index, invoice] of fresh.entries())
    invoice.number = `${fiscal_year}/${String(last_number - fresh.length + index + 1).padStart(4, "0")}`;
}
