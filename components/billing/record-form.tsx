import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field, SelectField } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { randomText } from "@/lib/ids";
import { METHOD_LABELS, RECORDED_METHODS } from "@/lib/recorded-methods";
import { OnceField } from "./once-field";
import { type Received, ReceivedField } from "./received-field";

interface Props extends Received {
  action: FormAction;
  values: Record<string, string>;
}

export function RecordForm({ action, values, ...received }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card>
      <ActionForm action={action} values={values} submit={t("Record payment")}>
        <OnceField seed={randomText(24)} />
        <ReceivedField {...received} />
        <div className="grid gap-4 sm:grid-cols-2">
          <SelectField
            name="method"
            label={t("Paid by")}
            options={RECORDED_METHODS.map((method) => [method, t(METHOD_LABELS[method])])}
          />
          <Field name="reference" label={t("Voucher or cheque number")} help={t("Optional")} autoComplete="off" />
        </div>
      </ActionForm>
    </Card>
  );
}
