import type { ReactNode } from "react";
import { humanize } from "@/lib/text";
import { SelectField } from "./field";

export function StatusFilter({
  statuses,
  value,
}: {
  statuses: readonly string[];
  value: string | undefined;
}): ReactNode {
  const options = statuses.map((status): [string, string] => [status, humanize(status)]);
  return <SelectField name="status" label="Status" defaultValue={value} options={[["", "Any"], ...options]} />;
}
