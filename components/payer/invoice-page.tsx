import type { ReactNode } from "react";
import { PrintButton } from "@/components/checkout/print-button";
import { kathmanduDay } from "@/lib/dates";
import { inBothCalendars } from "@/lib/day-wording";
import type { Language } from "@/lib/language/language";
import type { InvoiceView, PayAction } from "@/lib/payer";
import { InvoiceAmounts } from "./invoice-amounts";
import { InvoiceFacts } from "./invoice-facts";
import { PayForm } from "./pay-form";
import { PayerFrame, PayingNotice } from "./payer-frame";
import { ReceiptRow } from "./receipt-row";
import { explainLateFee, statusOf } from "./wording";

interface Props {
  t: Language;
  view: InvoiceView;
  pay: PayAction;
}

/** How much, and by when; or why nothing is asked for. */
function Standing({ t, view: { invoice, seller } }: Omit<Props, "pay">): ReactNode {
  const { status, due_date, paid_at, overdue } = invoice;
  const merchant = seller.name;
  if (status === "void")
    return (
      <p className="notice">{t("{merchant} has withdrawn this request. There is nothing to pay.", { merchant })}</p>
    );
  if (status === "uncollectible")
    return <p className="notice">{t("{merchant} has written this off, and no longer asks for it.", { merchant })}</p>;
  const day = inBothCalendars(t, paid_at ? kathmanduDay(paid_at) : (due_date ?? ""));
  return (
    <div>
      <p className="total">{t.money(paid_at ? invoice.amount_paid : invoice.amount_due)}</p>
      <p className={overdue ? "late" : "muted"}>
        {paid_at
          ? t("Paid in full on {day}", { day })
          : overdue
            ? t("Was due on {day}", { day })
            : t("Pay by {day}", { day })}
      </p>
    </div>
  );
}

function Ways({ t, view, pay }: Props): ReactNode {
  const { invoice, unpaid, canPayOnline, isPaying } = view;
  const form = { pay, values: { invoice: invoice.id } };
  const amount = t.money(unpaid);
  if (invoice.status === "uncollectible")
    return canPayOnline && !isPaying && <PayForm {...form} isQuiet submit={t("Pay {amount} anyway", { amount })} />;
  if (invoice.status !== "open") return null;
  return (
    <>
      <PayingNotice t={t} view={view} />
      {canPayOnline && (
        <div>
          <PayForm {...form} isQuiet={isPaying} submit={t("Pay {amount}", { amount })} />
          <PayForm
            {...form}
            isQuiet
            submit={t("Pay this amount")}
            asks={{ summary: t("Pay a part"), label: t("Amount in rupees") }}
          />
        </div>
      )}
    </>
  );
}

export function InvoicePage({ t, view, pay }: Props): ReactNode {
  const { invoice, receipts } = view;
  const { status, late_fee_rule: rule, late_fee_waived } = invoice;
  const title = status === "paid" ? t("Payment receipt") : t("Payment request");
  const [label, tone] = statusOf(invoice);
  return (
    <PayerFrame t={t} view={view} title={`${title} ${invoice.number}`}>
      <div>
        <div className="split">
          <h1>{title}</h1>
          <span className={`tag ${tone}`}>{t(label)}</span>
        </div>
        <p className="small muted">{t("No. {number}", { number: invoice.number ?? "" })}</p>
      </div>
      <Standing t={t} view={view} />
      <Ways t={t} view={view} pay={pay} />
      <InvoiceFacts t={t} view={view} />
      <InvoiceAmounts t={t} invoice={invoice} />
      {rule && (status === "open" || invoice.late_fee > 0) && (
        <p className="small muted">{late_fee_waived ? t("The late fee has been waived.") : explainLateFee(t, rule)}</p>
      )}
      {invoice.memo && <p className="lines memo">{invoice.memo}</p>}
      {receipts.length > 0 && (
        <section className="lines">
          <h2>{t("Payments")}</h2>
          <ul className="items">
            {receipts.map((receipt) => (
              <ReceiptRow key={receipt.id} t={t} receipt={receipt} />
            ))}
          </ul>
        </section>
      )}
      <p className="small muted">
        {status === "paid"
          ? t("This is a receipt, and not a tax invoice.")
          : t("This is a payment request, and not a tax invoice.")}
      </p>
      <PrintButton className="button quiet needs-script">{t("Print")}</PrintButton>
    </PayerFrame>
  );
}
