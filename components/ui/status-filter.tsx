import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { statusLabel } from "./badge";
import { SelectField } from "./field";

export function StatusFilter({
  statuses,
  value,
}: {
  statuses: readonly string[];
  value: string | undefined;
}): ReactNode {
  const t = useLanguage();
  const options = statuses.map((status): [string, string] => [status, statusLabel(t, status)]);
  return <SelectField name="status" label={t("Status")} defaultValue={value} options={[["", t("Any")], ...options]} />;
}
