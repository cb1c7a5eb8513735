"use client";

import { type ReactNode, useActionState } from "react";
import { OrderFields } from "@/components/links/order-fields";
import type { PayAction } from "@/lib/payer";

interface Props {
  pay: PayAction;
  /** What is being paid, as hidden fields. */
  values: Record<string, string>;
  submit: string;
  /** The button's whole name, where several have the same words on them. */
  name?: string;
  isQuiet?: boolean;
  /** Folds the form under `summary`, and asks for an amount. */
  asks?: { summary: string; label: string; help?: string };
}

export function PayForm({ pay, values, submit, name, isQuiet, asks }: Props): ReactNode {
  const [{ typed, complaint, error }, dispatch, isPending] = useActionState(pay, {});
  const form = (
    <form action={dispatch} className="stack no-print">
      {Object.entries(values).map(([field, value]) => (
        <input key={field} type="hidden" name={field} value={value} />
      ))}
      {asks && (
        <OrderFields
          fields={[{ name: "amount", label: asks.label, inputMode: "decimal", autoComplete: "off", maxLength: 40 }]}
          typed={{ amount: typed ?? "" }}
          complaints={complaint ? { amount: complaint } : undefined}
        />
      )}
      {asks?.help && <p className="small muted">{asks.help}</p>}
      {error && (
        <p className="notice bad" role="alert">
          {error}
        </p>
      )}
      <button type="submit" className={isQuiet ? "button quiet" : "button"} aria-label={name} disabled={isPending}>
        {submit}
      </button>
    </form>
  );
  if (!asks) return form;
  return (
    <details className="no-print" open={typed !== undefined}>
      <summary>{asks.summary}</summary>
      {form}
    </details>
  );
}
