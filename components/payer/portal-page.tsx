import type { ReactNode } from "react";
import { describeCustomer } from "@/lib/dues";
import type { Language } from "@/lib/language/language";
import type { PayAction, PortalView } from "@/lib/payer";
import { PayForm } from "./pay-form";
import { PayerFrame, PayingNotice } from "./payer-frame";
import { InvoiceRow, PrepaidRow, Section } from "./portal-lists";
import { ReceiptRow } from "./receipt-row";
import { nameOf } from "./wording";

interface Props {
  t: Language;
  view: PortalView;
  token: string;
  pay: PayAction;
}

function Ways({ t, view: { due, open, isPaying }, token, pay }: Props): ReactNode {
  const form = { pay, values: { token } };
  const amount = t.money(due);
  return (
    <div>
      {due > 0 && (
        <PayForm
          {...form}
          isQuiet={isPaying}
          submit={open.length > 1 ? t("Pay all, {amount}", { amount }) : t("Pay {amount}", { amount })}
        />
      )}
      <PayForm
        {...form}
        isQuiet
        submit={t("Pay this amount")}
        asks={{
          summary: due > 0 ? t("Pay another amount") : t("Pay in advance"),
          label: t("Amount in rupees"),
          help: t("It pays what is oldest first. Anything over is kept as credit for next time."),
        }}
      />
    </div>
  );
}

export function PortalPage({ t, view, token, pay }: Props): ReactNode {
  const { customer, due, credit, open, canPayOnline } = view;
  // Chat apps show a page's title to everyone in the chat, so it has no name in it.
  return (
    <PayerFrame t={t} view={view} title={t("Your account with {merchant}", { merchant: view.seller.name })}>
      <div>
        <h1>{customer.name}</h1>
        <p className="small muted">{describeCustomer(t, customer)}</p>
      </div>
      {due > 0 ? (
        <div>
          <p className="muted">{t("Left to pay")}</p>
          <p className="total">{t.money(due)}</p>
        </div>
      ) : (
        <p className="notice good">{t("There is nothing to pay now.")}</p>
      )}
      {credit > 0 && <p>{t("You have {amount} in credit. It pays what comes next.", { amount: t.money(credit) })}</p>}
      {(due > 0 || view.isPaying) && <PayingNotice t={t} view={view} />}
      {canPayOnline && <Ways t={t} view={view} token={token} pay={pay} />}
      <Section
        t={t}
        title={t("What is due")}
        rows={open.map((invoice) => (
          <InvoiceRow key={invoice.id} t={t} invoice={invoice}>
            {canPayOnline && open.length > 1 && (
              <PayForm
                pay={pay}
                values={{ token, invoice: invoice.id }}
                isQuiet
                submit={t("Pay this")}
                name={`${t("Pay this")}: ${nameOf(t, invoice)}`}
              />
            )}
          </InvoiceRow>
        ))}
      />
      <Section
        t={t}
        title={t("Prepaid time")}
        rows={view.prepaid.map((prepaid) => <PrepaidRow key={prepaid.id} t={t} prepaid={prepaid} />)}
      />
      <Section
        t={t}
        title={t("Receipts")}
        folds
        rows={view.receipts.map((receipt) => <ReceiptRow key={receipt.id} t={t} receipt={receipt} />)}
      />
      <Section
        t={t}
        title={t("Earlier requests")}
        folds
        rows={view.past.map((invoice) => <InvoiceRow key={invoice.id} t={t} invoice={invoice} />)}
      />
      <p className="small muted">
        {t(
          "Keep this link: it always shows what is due. Anyone who has it can see this page. Nothing here is a tax invoice.",
        )}
      </p>
    </PayerFrame>
  );
}
