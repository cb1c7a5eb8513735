"use client";

import { type ReactNode, useActionState } from "react";

export interface OrderFormState {
  typed?: Record<string, string>;
  /** The fields to put right. */
  wrong?: string[];
  isLimited?: boolean;
}

export interface OrderField {
  name: string;
  label: string;
  /** Shown when the field is wrong. */
  complaint: string;
  start?: string;
  inputMode?: "decimal" | "numeric" | "tel" | "email";
  autoComplete?: string;
}

interface Props {
  linkId: string;
  fields: OrderField[];
  words: { submit: string; limited: string };
  order(previous: OrderFormState, form: FormData): Promise<OrderFormState>;
}

export function OrderForm({ linkId, fields, words, order }: Props): ReactNode {
  const [{ typed, wrong, isLimited }, dispatch, isPending] = useActionState(order, {});
  return (
    <form action={dispatch} className="stack">
      <input type="hidden" name="link" value={linkId} />
      {fields.map(({ name, label, complaint, start, ...input }) => {
        const isWrong = wrong?.includes(name) ?? false;
        return (
          <div key={name} className="field">
            <label htmlFor={name}>{label}</label>
            <input
              id={name}
              name={name}
              defaultValue={typed?.[name] ?? start}
              aria-invalid={isWrong}
              aria-describedby={isWrong ? `${name}-note` : undefined}
              required
              {...input}
            />
            {isWrong && (
              <p id={`${name}-note`} role="alert" className="complaint">
                {complaint}
              </p>
            )}
          </div>
        );
      })}
      {isLimited && (
        <p className="notice bad" role="alert">
          {words.limited}
        </p>
      )}
      <button type="submit" className="button" disabled={isPending}>
        {words.submit}
      </button>
    </form>
  );
}
