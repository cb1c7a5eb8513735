import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field, SelectField } from "@/components/ui/field";
import { toDecimalRupees } from "@/lib/money";
import type { LateFeeRule } from "@/lib/schemas/invoice";

// The chosen kind shows its own fields by CSS, and so without JavaScript too.
const WITH_A_FEE = "group-has-[[value=none]:checked]/fee:hidden";
const WITH_AN_AMOUNT = "group-has-[[value=percent]:checked]/fee:hidden";
const WITH_A_PERCENT = "not-group-has-[[value=percent]:checked]/fee:hidden";
const WITH_GROWTH = "group-has-[[value=flat]:checked]/fee:hidden";

/** The action reads `name` with `lateFeeForm`, of lib/schemas/late-fee-form.ts, after `nestFields`. */
export function LateFeeFields({ name, saved }: { name: string; saved?: LateFeeRule | null }): ReactNode {
  const t = useLanguage();
  const percent = saved?.type === "percent" ? saved : undefined;
  return (
    <div className="group/fee flex flex-col gap-3">
      <SelectField
        name={`${name}.type`}
        label={t("Late fee")}
        defaultValue={saved?.type}
        options={[
          ["none", t("No late fee")],
          ["flat", t("A fixed amount, once")],
          ["daily", t("An amount for each day late")],
          ["percent", t("A percentage of what is unpaid")],
        ]}
      />
      <div className={`grid grid-cols-2 gap-3 ${WITH_A_FEE}`}>
        <div className={WITH_AN_AMOUNT}>
          <Field
            name={`${name}.amount`}
            label={t("Late fee in rupees")}
            inputMode="decimal"
            defaultValue={saved && saved.type !== "percent" ? toDecimalRupees(saved.amount) : undefined}
          />
        </div>
        <div className={WITH_A_PERCENT}>
          <Field name={`${name}.percent`} label={t("Percent")} inputMode="decimal" defaultValue={percent?.percent} />
        </div>
        <div className={WITH_A_PERCENT}>
          <Field
            name={`${name}.every_days`}
            label={t("Repeat every (days)")}
            help={t("Leave it empty to charge once.")}
            inputMode="numeric"
            defaultValue={percent?.every_days ?? undefined}
          />
        </div>
        <Field
          name={`${name}.grace_days`}
          label={t("Days of grace")}
          inputMode="numeric"
          defaultValue={saved?.grace_days ?? undefined}
        />
        <div className={WITH_GROWTH}>
          <Field
            name={`${name}.cap`}
            label={t("At most (rupees)")}
            inputMode="decimal"
            defaultValue={saved?.cap ? toDecimalRupees(saved.cap) : undefined}
          />
        </div>
      </div>
    </div>
  );
}
