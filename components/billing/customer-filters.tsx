import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field } from "@/components/ui/field";
import { SelectFilter } from "@/components/ui/select-filter";
import { MAX_SEARCH } from "@/lib/schemas/billing-pages";

export function GroupFilter({ groups, value }: { groups: string[]; value: string | undefined }): ReactNode {
  const t = useLanguage();
  return <SelectFilter name="group" label={t("Group")} options={groups.map((group) => [group, group])} value={value} />;
}

export function CustomerSearch({ value }: { value: string | undefined }): ReactNode {
  const t = useLanguage();
  return (
    <Field
      name="q"
      label={t("Search")}
      type="search"
      placeholder={t("Name, phone or reference")}
      maxLength={MAX_SEARCH}
      defaultValue={value}
    />
  );
}
