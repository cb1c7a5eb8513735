import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import type { ShownFinding } from "@/lib/statements";

interface Props {
  statementId: string;
  finding: ShownFinding;
  actions: Record<"decide" | "confirm" | "explain", FormAction>;
}

/** What a person can do about one line. */
export function FindingSteps({ statementId, finding, actions }: Props): ReactNode {
  const t = useLanguage();
  const { subject, verdict, note, amount, isDecided, isByHand } = finding;
  const values = { id: statementId, subject };
  return (
    <div className="flex flex-wrap items-start gap-2 empty:hidden lg:justify-end">
      {(finding.suggested_payment_id || finding.suggested_day) && (
        <ActionButton
          action={actions.decide}
          values={{ ...values, is_right: "true" }}
          label={t("This is the one")}
          look="primary"
        />
      )}
      {isDecided && !isByHand && (
        <ActionButton action={actions.decide} values={{ ...values, is_right: "false" }} label={t("Undo the match")} />
      )}
      {finding.can_confirm && (
        <ConfirmButton
          action={actions.confirm}
          values={values}
          label={t("Confirm by hand")}
          question={t("Record {amount} as received?", { amount: t.money(amount) })}
        >
          {t(
            "The provider cannot confirm it. It goes into the ledger on your word, and the audit log keeps your name. Undo, on the payment's page, takes it back.",
          )}
        </ConfirmButton>
      )}
      {note !== null && <ActionButton action={actions.explain} values={values} label={t("Remove the note")} />}
      {note === null && verdict !== "matched" && (
        <Dialog
          trigger={<Button>{t("Explain")}</Button>}
          title={t("Explain this difference")}
          description={t("With a note, it no longer keeps its month open. The ledger stays as it is.")}
        >
          <div className="mt-4">
            <ActionForm action={actions.explain} values={values} submit={t("Save the note")}>
              <TextArea name="note" label={t("Note")} maxLength={500} required />
            </ActionForm>
          </div>
        </Dialog>
      )}
    </div>
  );
}
