"use client";

import { type ReactNode, useActionState, useId, useRef } from "react";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { Feedback, HiddenValues } from "@/components/ui/form-parts";
import type { FormAction } from "@/lib/form-state";

const OVERLAPS: [string, string][] = [
  ["0", "Now"],
  ["1", "In an hour"],
  ["24", "In 24 hours"],
  ["168", "In 7 days"],
];

interface Props {
  action: FormAction;
  id: string;
  name: string;
  canRoll: boolean;
  /** The key's other buttons. */
  children: ReactNode;
}

/** It stays on the page once the key can no longer be rolled, because it is what shows the new key. */
export function RollControls({ action, id, name, canRoll, children }: Props): ReactNode {
  const [state, dispatch, isPending] = useActionState(action, {});
  const dialog = useRef<HTMLDivElement>(null);
  const dialogId = useId();
  return (
    <>
      <div className="flex flex-wrap items-start gap-2">
        {canRoll && (
          <Button popoverTarget={dialogId} disabled={isPending}>
            Roll
          </Button>
        )}
        {children}
      </div>
      <div
        ref={dialog}
        id={dialogId}
        popover="auto"
        role="dialog"
        aria-label={`Roll “${name}”`}
        className="m-auto w-[min(26rem,100%-2rem)] rounded-xl border bg-surface p-5 text-ink shadow-xl"
      >
        <p className="text-base font-semibold wrap-anywhere">Roll “{name}”?</p>
        <p className="mt-1 mb-4 text-muted">
          You get a new key with the same settings. Both work until this one stops.
        </p>
        <form action={dispatch} onSubmit={() => dialog.current?.hidePopover()}>
          <HiddenValues values={{ id }} />
          <SelectField name="overlap_hours" label="The old key stops" options={OVERLAPS} defaultValue="24" />
          <div className="mt-5 flex flex-wrap justify-end gap-2">
            <Button popoverTarget={dialogId} popoverTargetAction="hide">
              Go back
            </Button>
            <Button type="submit" look="primary">
              Roll key
            </Button>
          </div>
        </form>
      </div>
      <div className="w-full empty:hidden">
        <Feedback state={state} />
      </div>
    </>
  );
}
