"use client";

import { type ReactNode, useContext } from "react";
import { useLanguage } from "#language";
import { CodeField } from "./code-field";
import { Field } from "./field";
import { PlaceContext } from "./place";

interface Props {
  help?: string;
  required?: boolean;
  /** Whether the person has a second factor. The dashboard knows that itself. */
  withCode?: boolean;
}

/** For a step that a stranger at a signed-in browser must not be able to take. */
export function PasswordAgain({ help, required = true, withCode }: Props): ReactNode {
  const t = useLanguage();
  const place = useContext(PlaceContext);
  return (
    <>
      <Field
        name="your_password"
        label={t("Your Bhuktani password")}
        type="password"
        autoComplete="current-password"
        help={help}
        required={required}
      />
      {(withCode ?? place?.hasSecondFactor) && <CodeField required={required} {...(!required && { help })} />}
    </>
  );
}
