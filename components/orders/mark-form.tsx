"use client";

import { type FormEvent, type ReactNode, startTransition, useActionState } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Feedback, HiddenValues } from "@/components/ui/form-parts";
import type { FormAction } from "@/lib/form-state";
import type { FulfillmentStatus } from "@/lib/schemas/order";
import { takesTracking } from "./order-steps";

interface Props {
  action: FormAction;
  /** The status that the orders inside are shown in. */
  status: FulfillmentStatus;
  children: ReactNode;
}

/** One form around many orders, so that its answer and its Undo outlive an order that has moved to another tab. */
export function MarkForm({ action, status, children }: Props): ReactNode {
  const t = useLanguage();
  const [state, dispatch, isPending] = useActionState(action, {});
  // Left to itself, React would clear the tracking that was typed for the other orders.
  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    startTransition(() => dispatch(data));
  }
  const { undo, notice, error, complaints } = state;
  return (
    <div className="flex flex-col gap-3">
      {(notice || error || complaints) && (
        <form
          action={dispatch}
          className="sticky bottom-20 z-20 order-last flex items-center gap-2 rounded-lg border bg-surface p-1.5 shadow-lg md:bottom-4"
        >
          <div className="min-w-0 flex-1">
            <Feedback state={state} />
          </div>
          <HiddenValues />
          {Object.entries(undo ?? {}).flatMap(([name, values]) =>
            values.map((value) => <input key={name + value} type="hidden" name={name} value={value} />),
          )}
          {undo && (
            <Button type="submit" disabled={isPending}>
              {t("Undo")}
            </Button>
          )}
        </form>
      )}
      <form action={dispatch} onSubmit={send}>
        <HiddenValues values={{ expected: status, has_tracking: String(takesTracking(status)) }} />
        {/* Enter in a field presses a form's first button, and a disabled one makes it do nothing. */}
        <button type="submit" disabled hidden />
        <fieldset disabled={isPending} className="min-w-0">
          {children}
        </fieldset>
      </form>
    </div>
  );
}
