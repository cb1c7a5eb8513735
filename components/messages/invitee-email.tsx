import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Field } from "@/components/ui/field";

export function InviteeEmail(): ReactNode {
  const t = useLanguage();
  return (
    <Field
      name="email"
      label={t("Their email")}
      type="email"
      help={t("Optional. We send them the link.")}
      autoComplete="off"
    />
  );
}
