import type { ReactNode } from "react";
import { kathmanduDay } from "@/lib/dates";
import { otherCalendar } from "@/lib/day-wording";
import { describeCustomer } from "@/lib/dues";
import type { Language } from "@/lib/language/language";
import { formatMonth } from "@/lib/months";
import type { InvoiceView } from "@/lib/payer";

type Fact = [label: string, value: string | null, note?: string];

function daysFact(t: Language, label: string, ...ends: (string | null)[]): Fact {
  const days = ends.filter((day) => day !== null);
  const others = days.map((day) => otherCalendar(t, day));
  return [label, days.map(t.day).join(" – "), others.every(Boolean) ? others.join(" – ") : undefined];
}

/** Whose an invoice is, and for when. */
export function InvoiceFacts({ t, view: { invoice, customer } }: { t: Language; view: InvoiceView }): ReactNode {
  const { billing_month, issued_at, isPrepaid } = invoice;
  const facts: Fact[] = [
    [t("Billed to"), customer.name, describeCustomer(t, customer)],
    [t("Month"), isPrepaid ? null : billing_month && formatMonth(billing_month, t.locale)],
    isPrepaid
      ? daysFact(t, t("Covers"), invoice.service_start, invoice.service_end)
      : daysFact(t, t("Period"), invoice.period_start, invoice.period_end),
    daysFact(t, t("Issued on"), issued_at && kathmanduDay(issued_at)),
    [t("Seller's tax invoice no."), invoice.tax_invoice_number],
  ];
  return (
    <>
      <dl className="lines">
        {facts
          .filter(([, value]) => value)
          .map(([label, value, note]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                {value}
                {note && <small>{note}</small>}
              </dd>
            </div>
          ))}
      </dl>
      {invoice.provisional && (
        <p className="small muted">
          {t("These dates are provisional: the Bikram Sambat calendar for that year is not yet fixed.")}
        </p>
      )}
      {isPrepaid && invoice.status === "open" && invoice.overdue && (
        <p className="small muted">{t("This time has lapsed, so it starts afresh on the day that you pay.")}</p>
      )}
    </>
  );
}
