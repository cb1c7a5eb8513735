"use client";

import { type ReactNode, useActionState, useId, useRef } from "react";
import type { FormAction } from "@/lib/form-state";
import { Button, type Look } from "./button";
import { Feedback, HiddenValues } from "./form-parts";

interface Props {
  action: FormAction;
  values?: Record<string, string>;
  label: string;
  look?: Look;
}

const COLUMN = "inline-flex max-w-full flex-col items-start gap-2 whitespace-normal";

/** A server action with nothing to fill in. */
export function ActionButton({ action, values, label, look }: Props): ReactNode {
  const [state, dispatch, isPending] = useActionState(action, {});
  return (
    <form action={dispatch} className={COLUMN}>
      <HiddenValues values={values} />
      <Button type="submit" look={look} disabled={isPending}>
        {label}
      </Button>
      <Feedback state={state} />
    </form>
  );
}

/** The same for a step that cannot be undone: it asks first. A popover needs no JavaScript to open. */
export function ConfirmButton({
  action,
  values,
  label,
  look,
  question,
  fields,
  children,
}: Props & { question: string; fields?: ReactNode; children: ReactNode }): ReactNode {
  const [state, dispatch, isPending] = useActionState(action, {});
  const dialog = useRef<HTMLDivElement>(null);
  const id = useId();
  return (
    <div className={COLUMN}>
      <Button look={look} popoverTarget={id} disabled={isPending}>
        {label}
      </Button>
      <div
        ref={dialog}
        id={id}
        popover="auto"
        role="alertdialog"
        aria-label={question}
        className="m-auto w-[min(26rem,100%-2rem)] rounded-xl border bg-surface p-5 text-left text-ink shadow-xl"
      >
        <p className="text-base font-semibold wrap-anywhere">{question}</p>
        <p className="mt-1 text-muted">{children}</p>
        <form
          action={dispatch}
          onSubmit={() => dialog.current?.hidePopover()}
          className="mt-5 flex flex-wrap justify-end gap-2"
        >
          <HiddenValues values={values} />
          {fields && <div className="mb-2 w-full">{fields}</div>}
          <Button popoverTarget={id} popoverTargetAction="hide">
            Go back
          </Button>
          <Button type="submit" look="danger">
            Yes, {label.toLowerCase()}
          </Button>
        </form>
      </div>
      <Feedback state={state} />
    </div>
  );
}
