import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { LateFeeFields } from "@/components/billing/late-fee-fields";
import { Disclosure } from "@/components/ui/disclosure";
import { CheckboxGroup, Field, SelectField } from "@/components/ui/field";
import { toDecimalRupees } from "@/lib/money";
import type { Era } from "@/lib/month-names";
import { DEFAULT_DAYS_UNTIL_DUE, type Plan } from "@/lib/schemas/subscription";
import { KindChoice } from "./kind-choice";
import { CALENDARS, describeInterval, monthNames } from "./wording";

const INTERVALS = [1, 2, 3, 4, 6, 12];

// A new plan's choices show their own fields by CSS, and so without JavaScript too.
const FOR_DUES = "group-has-[[value=prepaid]:checked]/plan:hidden";
const FOR_MONTHLY = "group-has-[[name^=interval]>:checked:not(:first-child)]/plan:hidden";
const FOR_CALENDAR: Record<Era, string> = {
  bs: "group-has-[[value=ad]:checked]/plan:hidden",
  ad: "group-has-[[value=bs]:checked]/plan:hidden",
};

function SkippedMonths({ saved }: { saved?: Plan }): ReactNode {
  const t = useLanguage();
  const eras: Era[] = saved ? [saved.calendar] : ["bs", "ad"];
  return (
    <Disclosure label={t("Leave some months out")}>
      {eras.map((era) => (
        <div key={era} className={FOR_CALENDAR[era]}>
          <CheckboxGroup
            name={`skip_${era}`}
            label={t("Months not billed")}
            help={t("Such as a holiday month with no bus.")}
            options={monthNames(t, era).map((name, index) => [String(index + 1), name])}
            checked={saved?.skip_months.map(String)}
          />
        </div>
      ))}
    </Disclosure>
  );
}

/** A saved plan keeps its kind, its calendar and the length of its period. */
export function PlanFields({ saved }: { saved?: Plan }): ReactNode {
  const t = useLanguage();
  return (
    <div className="group/plan flex flex-col gap-4">
      <Field
        name="name"
        label={t("Name")}
        help={t("Customers see it on each invoice.")}
        defaultValue={saved?.name}
        maxLength={200}
        required
      />
      {!saved && (
        <>
          <KindChoice />
          <div className="grid gap-3 sm:grid-cols-2">
            <SelectField
              name="calendar"
              label={t("Calendar")}
              options={Object.entries(CALENDARS).map(([era, label]) => [era, t(label)])}
            />
            <SelectField
              name="interval_months"
              label={t("How often")}
              options={INTERVALS.map((months) => [String(months), describeInterval(t, months)])}
            />
          </div>
        </>
      )}
      <div className="grid gap-3 sm:grid-cols-2">
        <Field
          name="amount"
          label={t("Amount in rupees")}
          help={t("For each period, before VAT.")}
          inputMode="decimal"
          defaultValue={saved && toDecimalRupees(saved.amount)}
          required
        />
        <Field
          name="vat_rate"
          label={t("VAT in percent")}
          help={t("Leave it empty if you charge none.")}
          inputMode="decimal"
          defaultValue={saved?.vat_rate || undefined}
        />
      </div>
      <Field
        name="days_until_due"
        label={t("Days to pay")}
        help={t("Counted from the first day of each period.")}
        inputMode="numeric"
        defaultValue={saved?.days_until_due ?? DEFAULT_DAYS_UNTIL_DUE}
      />
      {saved?.kind !== "prepaid" && (
        <div className={`flex flex-col gap-4 ${FOR_DUES}`}>
          <LateFeeFields name="late_fee" saved={saved?.late_fee} />
          {(saved?.interval_months ?? 1) === 1 && (
            <div className={FOR_MONTHLY}>
              <SkippedMonths saved={saved} />
            </div>
          )}
        </div>
      )}
    </div>
  );
}
