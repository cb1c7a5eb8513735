"use client";

import { type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Field } from "@/components/ui/field";
import { creditFrom } from "@/lib/dues";
import { type Paisa, toDecimalRupees } from "@/lib/money";

export interface Received {
  /** What the field starts with. */
  due: Paisa;
  /** All that the money can pay. Any more is credit. */
  owed: Paisa;
  /** What the money will pay. */
  help: string;
}

export function ReceivedField({ due, owed, help }: Received): ReactNode {
  const t = useLanguage();
  const [typed, setTyped] = useState("");
  const credit = creditFrom(typed, owed);
  return (
    <div>
      <Field
        name="amount"
        label={t("Amount received")}
        help={help}
        inputMode="decimal"
        autoComplete="off"
        defaultValue={due > 0 ? toDecimalRupees(due) : undefined}
        onChange={({ currentTarget }) => setTyped(currentTarget.value)}
        required
      />
      <p aria-live="polite" className="font-medium text-warn not-empty:mt-1">
        {credit > 0 && t("This is more than they owe. {amount} becomes credit.", { amount: t.money(credit) })}
      </p>
    </div>
  );
}
