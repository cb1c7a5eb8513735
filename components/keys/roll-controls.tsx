"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import { Answers, Dialog } from "@/components/ui/dialog";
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

  return (
    <>
      <div className="flex flex-wrap items-start gap-2">
        {canRoll && (
          <Dialog
            isQuestion
            title={`Roll “${name}”?`}
            description="You get a new key with the same settings. Both work until this one stops."
            mayOpen={() => !isPending}
            trigger={<Button aria-disabled={isPending}>Roll</Button>}
          >
            <form action={dispatch} className="mt-4">
              <HiddenValues values={{ id }} />
              <SelectField name="overlap_hours" label="The old key stops" options={OVERLAPS} defaultValue="24" />
              <Answers confirm="Roll key" look="primary" />
            </form>
          </Dialog>
        )}
        {children}
      </div>

      <div className="w-full empty:hidden">
        <Feedback state={state} />
      </div>
    </>
  );
}
