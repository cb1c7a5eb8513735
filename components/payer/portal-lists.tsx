import type { ReactNode } from "react";
import { dayWithBs, inBothCalendars } from "@/lib/day-wording";
import type { Language } from "@/lib/language/language";
import { paisa } from "@/lib/money";
import { invoicePath } from "@/lib/paths";
import type { PayerInvoice, PortalView } from "@/lib/payer";
import { nameOf, statusOf } from "./wording";

/** The latest of a long history. The rest are folded away. */
const SHOWN = 6;

export function Section({
  t,
  title,
  rows,
  folds,
}: {
  t: Language;
  title: string;
  rows: ReactNode[];
  folds?: boolean;
}): ReactNode {
  if (rows.length === 0) return null;
  const older = folds ? rows.slice(SHOWN) : [];
  return (
    <section className="lines">
      <h2>{title}</h2>
      <ul className="items">{rows.slice(0, rows.length - older.length)}</ul>
      {older.length > 0 && (
        <details>
          <summary>{t("Show {count, number} older", { count: older.length })}</summary>
          <ul className="items">{older}</ul>
        </details>
      )}
    </section>
  );
}

/** `children` is its own button to pay. */
export function InvoiceRow({
  t,
  invoice,
  children,
}: {
  t: Language;
  invoice: PayerInvoice;
  children?: ReactNode;
}): ReactNode {
  const { id, number, status, overdue, due_date, late_fee, total_amount, amount_due, amount_paid } = invoice;
  const isOpen = status === "open";
  const day = dayWithBs(t, due_date ?? "");
  return (
    <li className="split">
      <div>
        <a href={invoicePath(id)}>{nameOf(t, invoice)}</a>
        {isOpen ? (
          <small className={overdue ? "late" : undefined}>
            {overdue ? t("Was due on {day}", { day }) : t("Pay by {day}", { day })}
          </small>
        ) : (
          <small>{t("No. {number}", { number: number ?? "" })}</small>
        )}
        {isOpen && late_fee > 0 && <small>{t("With a late fee of {amount}", { amount: t.money(late_fee) })}</small>}
        {isOpen && amount_paid > 0 && <small>{t("{amount} is already paid", { amount: t.money(amount_paid) })}</small>}
      </div>
      <div className="figure">
        {t.money(isOpen ? amount_due : paisa(total_amount + late_fee))}
        {isOpen ? children : <small>{t(statusOf(invoice)[0])}</small>}
      </div>
    </li>
  );
}

type Prepaid = PortalView["prepaid"][number];

function standingOf(t: Language, { status, trial_end, paid_through, hasLapsed }: Prepaid): string {
  if (status === "paused") return t("Paused");
  if (status === "trialing" && trial_end) return t("Free until {day}", { day: inBothCalendars(t, trial_end) });
  if (!paid_through) return t("Not paid yet");
  const day = inBothCalendars(t, paid_through);
  return hasLapsed ? t("Ran out on {day}", { day }) : t("Paid through {day}", { day });
}

export function PrepaidRow({ t, prepaid }: { t: Language; prepaid: Prepaid }): ReactNode {
  return (
    <li>
      {prepaid.name}
      <p className="small muted">{standingOf(t, prepaid)}</p>
    </li>
  );
}
