"use client";

import { type ReactNode, useActionState } from "react";
import { type OrderField, OrderFields } from "./order-fields";

export interface OrderFormState {
  typed?: Record<string, string>;
  /** The fields to put right. */
  wrong?: string[];
  /** By field, in the shopper's language. They come with the answer, so that the page need not carry them all. */
  complaints?: Record<string, string>;
  error?: string;
}

interface Props {
  linkId: string;
  /** The unpaid order that this one replaces. */
  changedId?: string;
  fields: OrderField[];
  submit: string;
  order(previous: OrderFormState, form: FormData): Promise<OrderFormState>;
}

export function OrderForm({ linkId, changedId, fields, submit, order }: Props): ReactNode {
  const [{ typed, complaints, error }, dispatch, isPending] = useActionState(order, {});
  return (
    <form action={dispatch} className="stack">
      <input type="hidden" name="link" value={linkId} />
      {changedId && <input type="hidden" name="change" value={changedId} />}
      <OrderFields fields={fields} typed={typed} complaints={complaints} />
      {/* Beside the button too, because on a phone the field at fault may be off the screen. */}
      {error && (
        <p className="notice bad" role={complaints ? undefined : "alert"}>
          {error}
        </p>
      )}
      <button type="submit" className="button" disabled={isPending}>
        {submit}
      </button>
    </form>
  );
}
