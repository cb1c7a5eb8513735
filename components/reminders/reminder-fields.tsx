import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Checkbox, Field, SelectField } from "@/components/ui/field";
import { OTHER_LANGUAGE } from "@/lib/locale";
import type { BillingSettings } from "@/lib/schemas/invoice";

export function ReminderFields({ settings }: { settings: BillingSettings }): ReactNode {
  const t = useLanguage();
  const { reminder_days, send_new_invoices, locale } = settings;
  const daysOn = (side: -1 | 1): string =>
    reminder_days.flatMap((day) => (day * side > 0 ? [t.count(day * side)] : [])).join(", ");
  return (
    <>
      <Field
        name="before"
        label={t("Days before the due day")}
        help={t("Such as 2, or 5, 1. Leave it empty for none.")}
        defaultValue={daysOn(-1)}
        autoComplete="off"
      />
      <Field
        name="after"
        label={t("Days after the due day")}
        help={t("Such as 1, 7. There can be six reminders in all.")}
        defaultValue={daysOn(1)}
        autoComplete="off"
      />
      <div>
        <Checkbox name="on_the_day" label={t("Also remind on the due day")} checked={reminder_days.includes(0)} />
        <Checkbox
          name="send_new_invoices"
          label={t("Tell customers of each new invoice")}
          checked={send_new_invoices}
        />
      </div>
      <SelectField
        name="locale"
        label={t("Language of messages")}
        help={t("For a customer who has no language of their own.")}
        defaultValue={locale}
        options={Object.values(OTHER_LANGUAGE).map((one) => [one.locale, one.name])}
      />
    </>
  );
}
