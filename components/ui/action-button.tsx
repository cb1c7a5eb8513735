"use client";

import { type ReactNode, useActionState } from "react";
import type { FormAction } from "@/lib/form-state";
import { Button, type Look } from "./button";
import { Answers, Dialog } from "./dialog";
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

interface ConfirmProps extends Props {
  question: string;
  /** The label of the button that says yes, if it is not `label` again. */
  confirm?: string;
  fields?: ReactNode;
  /** What will happen. */
  children: ReactNode;
}

/** The same for a step that cannot be undone: it asks first. */
export function ConfirmButton({
  action,
  values,
  label,
  look,
  question,
  confirm = label,
  fields,
  children,
}: ConfirmProps): ReactNode {
  const [state, dispatch, isPending] = useActionState(action, {});
  return (
    <div className={COLUMN}>
      <Dialog
        isQuestion
        title={question}
        description={children}
        mayOpen={() => !isPending}
        // A disabled button could not take the focus back.
        trigger={
          <Button look={look} aria-disabled={isPending}>
            {label}
          </Button>
        }
      >
        <form action={dispatch}>
          <HiddenValues values={values} />
          {fields && <div className="mt-4">{fields}</div>}
          <Answers confirm={confirm} />
        </form>
      </Dialog>
      <Feedback state={state} />
    </div>
  );
}
