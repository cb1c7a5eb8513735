import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field, SelectField } from "@/components/ui/field";
import { toDecimalRupees } from "@/lib/money";
import type { Discount } from "@/lib/schemas/subscription";

// The chosen kind shows its own fields by CSS, and so without JavaScript too.
const WITH_ANY = "group-has-[[value=none]:checked]/discount:hidden";
const WITH_A_PERCENT = "group-has-[[value=amount]:checked]/discount:hidden";
const WITH_AN_AMOUNT = "group-has-[[value=percent]:checked]/discount:hidden";

export function DiscountFields({ saved }: { saved?: Discount | null }): ReactNode {
  const t = useLanguage();
  const percent = saved && "percent" in saved ? saved.percent : undefined;
  const amount = saved && "amount" in saved ? toDecimalRupees(saved.amount) : undefined;
  return (
    <div className="group/discount flex flex-col gap-3">
      <SelectField
        name="discount.type"
        label={t("Discount")}
        defaultValue={percent ? "percent" : amount && "amount"}
        options={[
          ["none", t("No discount")],
          ["percent", t("A percentage off")],
          ["amount", t("An amount off")],
        ]}
      />
      <div className={`grid grid-cols-2 gap-3 ${WITH_ANY}`}>
        <div className={WITH_A_PERCENT}>
          <Field name="discount.percent" label={t("Percent")} inputMode="decimal" defaultValue={percent} />
        </div>
        <div className={WITH_AN_AMOUNT}>
          <Field name="discount.amount" label={t("Rupees off")} inputMode="decimal" defaultValue={amount} />
        </div>
        <Field
          name="discount.periods"
          label={t("Periods it lasts")}
          help={t("Empty means always.")}
          inputMode="numeric"
          defaultValue={saved?.periods ?? undefined}
        />
      </div>
    </div>
  );
}
