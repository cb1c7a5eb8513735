import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SelectField } from "@/components/ui/field";

export function GroupFilter({ groups, value }: { groups: string[]; value: string | undefined }): ReactNode {
  const t = useLanguage();
  const options = groups.map((group): [string, string] => [group, group]);
  return <SelectField name="group" label={t("Group")} defaultValue={value} options={[["", t("Any")], ...options]} />;
}
