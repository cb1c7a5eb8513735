import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field } from "@/components/ui/field";

export function NewPassword({ label }: { label: string }): ReactNode {
  const t = useLanguage();
  return (
    <Field
      name="password"
      label={label}
      type="password"
      autoComplete="new-password"
      help={t("At least 8 characters.")}
      required
    />
  );
}
