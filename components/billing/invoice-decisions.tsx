import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ConfirmButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import type { FormAction } from "@/lib/form-state";
import type { Invoice } from "@/lib/schemas/invoice";

/** The steps that lessen what is owed. Each asks first, and says what happens to money. */
export function InvoiceDecisions({ invoice, action }: { invoice: Invoice; action: FormAction }): ReactNode {
  const t = useLanguage();
  const { id, status, amount_paid, amount_due, late_fee, late_fee_rule, late_fee_waived } = invoice;
  if (status === "void") return null;
  const canWaive = late_fee_rule && !late_fee_waived && (status === "open" || late_fee > 0);
  return (
    <Card title={t("Corrections")}>
      <div className="flex flex-wrap items-start gap-2">
        {canWaive && (
          <ConfirmButton
            action={action}
            values={{ id, decision: "late_fee_waived" }}
            label={t("Waive late fee")}
            question={t("Waive the late fee?")}
          >
            {late_fee > 0
              ? t(
                  "{amount} is taken off, and no more is added. Any of it that was paid becomes the customer's credit.",
                  { amount: t.money(late_fee) },
                )
              : t("No late fee will be added to this invoice, however late it is paid.")}
          </ConfirmButton>
        )}
        {status === "open" && (
          <ConfirmButton
            action={action}
            values={{ id, decision: "written_off" }}
            label={t("Write off")}
            question={t("Write off {amount}?", { amount: t.money(amount_due) })}
          >
            {t(
              "For money that you no longer expect. It leaves the dues, and reminders stop. You keep what was paid, and can still record a payment if one comes.",
            )}
          </ConfirmButton>
        )}
        <ConfirmButton
          action={action}
          values={{ id, decision: "voided" }}
          label={t("Void invoice")}
          question={t("Void this invoice?")}
        >
          {t("For an invoice that was a mistake. Nothing is owed on it any more, and this cannot be undone.")}{" "}
          {amount_paid > 0 &&
            t(
              "The {amount} that was paid is not refunded: it becomes the customer's credit, and pays their other invoices.",
              { amount: t.money(amount_paid) },
            )}
        </ConfirmButton>
      </div>
    </Card>
  );
}
