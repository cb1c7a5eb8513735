import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { toDecimalRupees } from "@/lib/money";
import type { FeeRate, Summary } from "@/lib/schemas/report";

interface Props {
  summary: Summary;
  rates: Map<string, FeeRate>;
  providers: Record<string, string>;
  /** Only for someone who may change them. */
  save?: FormAction;
}

function RateForm({ provider, rate, save }: { provider: string; rate?: FeeRate; save: FormAction }): ReactNode {
  const t = useLanguage();
  return (
    <ActionForm action={save} values={{ provider }} submit={t("Save the rate")}>
      <div className="mt-4 grid grid-cols-2 gap-4">
        <Field name="percent" label={t("Percent")} inputMode="decimal" defaultValue={rate?.percent} />
        <Field
          name="flat"
          label={t("Flat fee (Rs)")}
          inputMode="decimal"
          defaultValue={rate && toDecimalRupees(rate.flat)}
        />
      </div>
    </ActionForm>
  );
}

/** Of the providers that have a rate, or a fee that is not known. */
export function FeeRates({ summary, rates, providers, save }: Props): ReactNode {
  const t = useLanguage();
  const unknown = summary.by_provider.flatMap((one) => (one.charged_with_unknown_fee > 0 ? [one.provider] : []));
  const listed = [...new Set([...unknown, ...rates.keys()])].sort();
  if (listed.length === 0) return null;
  return (
    <Card flush title={t("Fee rates")}>
      <p className="px-4 py-3 text-muted">
        {t("A rate gives an estimate where a provider does not tell its fee. The estimate is in no other figure.")}
      </p>
      <ul>
        {listed.map((provider) => {
          const [rate, name] = [rates.get(provider), providers[provider] ?? provider];
          return (
            <li key={provider} className="flex min-h-12 items-center justify-between gap-3 border-t px-4 py-1.5">
              <p className="flex flex-wrap gap-x-3">
                <span className="w-40 font-medium">{name}</span>
                <span className="text-muted tabular-nums">
                  {rate ? `${t.count(rate.percent)}% + ${t.money(rate.flat)}` : t("No rate")}
                </span>
              </p>
              {save && (
                <Dialog
                  trigger={<Button>{rate ? t("Change the rate") : t("Set a rate")}</Button>}
                  title={t("What {provider} takes of each payment", { provider: name })}
                  description={t("The two are added together. Leave both empty to remove the rate.")}
                >
                  <RateForm provider={provider} rate={rate} save={save} />
                </Dialog>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
