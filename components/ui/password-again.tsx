import type { ReactNode } from "react";
import { Field } from "./field";

/** For a step that a stranger at a signed-in browser must not be able to take. */
export function PasswordAgain({ help, required = true }: { help: string; required?: boolean }): ReactNode {
  return (
    <Field
      name="your_password"
      label="Your Bhuktani password"
      type="password"
      autoComplete="current-password"
      help={help}
      required={required}
    />
  );
}
