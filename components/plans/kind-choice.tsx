"use client";

import { type ReactNode, useContext } from "react";
import { useLanguage } from "#language";
import { FormStateContext } from "@/components/ui/form-parts";
import { KINDS } from "./wording";

export function KindChoice(): ReactNode {
  const t = useLanguage();
  const chosen = useContext(FormStateContext).typed?.kind?.[0] ?? "dues";
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">{t("Kind of plan")}</legend>
      <div className="grid gap-2 sm:grid-cols-2">
        {Object.entries(KINDS).map(([kind, { label, meaning }]) => (
          <label key={kind} className="flex cursor-pointer gap-2 rounded-md border p-3 has-checked:border-action">
            <input
              type="radio"
              name="kind"
              value={kind}
              defaultChecked={kind === chosen}
              className="mt-0.5 size-4 flex-none accent-action"
            />
            <span>
              <span className="block font-medium">{t(label)}</span>
              <span className="block text-xs text-muted">{t(meaning)}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
