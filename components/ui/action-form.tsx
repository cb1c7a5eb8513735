"use client";

import {
  type FormEvent,
  type ReactNode,
  startTransition,
  useActionState,
  useEffect,
  useId,
  useRef,
  useState,
} from "react";
import type { FormAction, FormState } from "@/lib/form-state";
import { Button, type Look } from "./button";
import { Answers, Dialog } from "./dialog";
import { Feedback, FormStateContext, HiddenValues } from "./form-parts";

export interface Question {
  question: string;
  /** What will happen. */
  explanation: string;
  /** The label of the button that says yes. */
  confirm: string;
  /** Of that button, if it is not to be red. */
  look?: Look;
}

interface Props {
  action: FormAction;
  /** The button's label. */
  submit: string;
  look?: Look;
  values?: Record<string, string>;
  /** Stretches the button across the form. */
  wide?: boolean;
  /** For a step that cannot be undone: what to ask first. Without JavaScript it is not told what was typed. */
  ask?(typed?: FormData): Question;
  /** Complaints, by field, that make the question pointless. The action still judges what it is sent. */
  check?(typed: FormData): FormState["complaints"];
  children?: ReactNode;
}

/** A form for a server action. It works without JavaScript, and keeps what was typed when the action refuses it. */
export function ActionForm({ action, submit, look = "primary", values, wide, ask, check, children }: Props): ReactNode {
  const [answer, dispatch, isPending] = useActionState(action, {});
  const [refusal, setRefusal] = useState<FormState>();
  const state = refusal ?? answer;
  const form = useRef<HTMLFormElement>(null);
  const id = useId();
  const [typed, setTyped] = useState<FormData>();
  const asked = ask?.(typed);
  const labels = new Map<string, string>();

  // Left to itself, React clears the form after any answer, and a secret cannot be sent back to refill it.
  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    setRefusal(undefined);
    startTransition(() => dispatch(data));
  }
  useEffect(() => {
    if (answer.notice || answer.reveal) form.current?.reset();
  }, [answer]);
  useEffect(() => {
    if (!state.complaints) return;
    const invalid = form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    invalid?.closest("details")?.setAttribute("open", "");
    invalid?.focus();
  }, [state]);
  function mayAsk(): boolean {
    if (isPending || !form.current?.reportValidity()) return false;
    const data = new FormData(form.current);
    const complaints = check?.(data);
    if (complaints || refusal) setRefusal({ complaints });
    setTyped(data);
    return !complaints;
  }
  const button = { look, className: wide ? "min-h-10" : "self-start", children: submit };

  return (
    <form ref={form} id={id} action={dispatch} onSubmit={send} className="flex max-w-xl flex-col gap-4">
      <HiddenValues values={values} />
      <FormStateContext value={{ ...state, labels }}>{children}</FormStateContext>
      <Feedback state={state} labels={labels} />
      {asked ? (
        <>
          {/* Enter presses a form's first submit button, and must not skip the question. */}
          <button type="submit" disabled hidden />
          <Dialog
            isQuestion
            title={asked.question}
            description={asked.explanation}
            mayOpen={mayAsk}
            trigger={<Button {...button} aria-disabled={isPending} />}
          >
            <Answers confirm={asked.confirm} form={id} look={asked.look} />
          </Dialog>
        </>
      ) : (
        <Button {...button} type="submit" disabled={isPending} />
      )}
    </form>
  );
}
