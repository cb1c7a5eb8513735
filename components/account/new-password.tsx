import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";

export function NewPassword({ label }: { label: string }): ReactNode {
  return (
    <Field
      name="password"
      label={label}
      type="password"
      autoComplete="new-password"
      help="At least 8 characters."
      required
    />
  );
}
