import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { statusLabel } from "./badge";
import { SelectField } from "./field";

interface Props {
  name: string;
  label: string;
  options: [string, string][];
  /** What the URL holds now. */
  value: string | undefined;
}

/** A list's filter: one of `options`, or any. */
export function SelectFilter({ options, value, ...field }: Props): ReactNode {
  const t = useLanguage();
  return <SelectField {...field} defaultValue={value} options={[["", t("Any")], ...options]} />;
}

export function StatusFilter({ statuses, value }: Pick<Props, "value"> & { statuses: readonly string[] }): ReactNode {
  const t = useLanguage();
  const options = statuses.map((status): [string, string] => [status, statusLabel(t, status)]);
  return <SelectFilter name="status" label={t("Status")} options={options} value={value} />;
}
