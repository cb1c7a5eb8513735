import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { Field, SelectField } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { asDialled } from "@/lib/phone";
import type { Customer, GroupSummary } from "@/lib/schemas/customer";

interface Props {
  action: FormAction;
  groups: GroupSummary[];
  saved?: Customer;
}

export function CustomerForm({ action, groups, saved }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card>
      <ActionForm action={action} values={saved && { id: saved.id }} submit={saved ? t("Save") : t("Add customer")}>
        <Field name="name" label={t("Name")} defaultValue={saved?.name} autoComplete="off" required />
        <div className="grid gap-4 sm:grid-cols-2">
          <Field
            name="group"
            label={t("Group")}
            help={t("Such as a class. You can bill a whole group at once.")}
            defaultValue={saved?.group ?? undefined}
            list="groups"
            autoComplete="off"
          />
          <Field
            name="reference"
            label={t("Reference number")}
            help={t("Such as a roll or member number. No two may share one.")}
            defaultValue={saved?.reference ?? undefined}
            autoComplete="off"
          />
          <Field
            name="phone"
            label={t("Phone")}
            help={t("Of whoever pays. Brothers and sisters can share one.")}
            type="tel"
            defaultValue={saved?.phone ? asDialled(saved.phone) : undefined}
            autoComplete="off"
          />
          <Field
            name="email"
            label={t("Email")}
            type="email"
            defaultValue={saved?.email ?? undefined}
            autoComplete="off"
          />
          <SelectField
            name="locale"
            label={t("Language of their messages")}
            defaultValue={saved?.locale ?? ""}
            options={[
              ["", t("As set under Reminders")],
              ["en", t("In English")],
              ["ne", t("In Nepali")],
            ]}
          />
        </div>
        <datalist id="groups">
          {groups.map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </ActionForm>
    </Card>
  );
}
