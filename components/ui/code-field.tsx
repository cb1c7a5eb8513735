import type { ComponentProps, ReactNode } from "react";
import { useLanguage } from "#language";
import { Field } from "./field";

/** For an authenticator app's code, or a recovery code. */
export function CodeField(props: Partial<ComponentProps<typeof Field>>): ReactNode {
  const t = useLanguage();
  return (
    <Field
      name="one_time_password"
      label={t("Authentication code")}
      help={t("The 6 digits in your authenticator app, or a recovery code.")}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...props}
    />
  );
}
