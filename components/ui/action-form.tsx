"use client";

import { type FormEvent, type ReactNode, startTransition, useActionState, useEffect, useRef } from "react";
import type { FormAction } from "@/lib/form-state";
import { Button, type Look } from "./button";
import { Feedback, FormStateContext, HiddenValues } from "./form-parts";

interface Props {
  action: FormAction;
  /** The button's label. */
  submit: string;
  look?: Look;
  values?: Record<string, string>;
  /** Stretches the button across the form. */
  wide?: boolean;
  children?: ReactNode;
}

/** A form for a server action. It works without JavaScript, and keeps what was typed when the action refuses it. */
export function ActionForm({ action, submit, look = "primary", values, wide, children }: Props): ReactNode {
  const [state, dispatch, isPending] = useActionState(action, {});
  const form = useRef<HTMLFormElement>(null);
  const labels = new Map<string, string>();

  // Left to itself, React clears the form after any answer, and a secret cannot be sent back to refill it.
  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    startTransition(() => dispatch(data));
  }
  useEffect(() => {
    if (state.notice || state.reveal) form.current?.reset();
    form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [state]);

  return (
    <form ref={form} action={dispatch} onSubmit={send} className="flex max-w-xl flex-col gap-4">
      <HiddenValues values={values} />
      <FormStateContext value={{ ...state, labels }}>{children}</FormStateContext>
      <Feedback state={state} labels={labels} />
      <Button type="submit" look={look} disabled={isPending} className={wide ? "min-h-10" : "self-start"}>
        {submit}
      </Button>
    </form>
  );
}
