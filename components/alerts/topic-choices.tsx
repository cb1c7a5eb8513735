"use client";

import { type ChangeEvent, type ReactNode, startTransition, useActionState, useOptimistic } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Feedback, HiddenValues } from "@/components/ui/form-parts";
import type { FormAction } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";
import type { AlertTopic } from "@/lib/schemas/message";

const TOPICS: [AlertTopic, Phrase][] = [
  ["payments", "Payments"],
  ["attention", "Needs attention"],
  ["summary", "Daily summary"],
];

interface Props {
  id: string;
  name: string;
  topics: AlertTopic[];
  action: FormAction;
  isLocked: boolean;
}

/** Each tick is saved at once. */
export function TopicChoices({ id, name, topics, action, isLocked }: Props): ReactNode {
  const t = useLanguage();
  const [state, dispatch, isPending] = useActionState(action, {});
  const [ticked, setTicked] = useOptimistic<unknown[]>(topics);
  function save({ currentTarget }: ChangeEvent<HTMLInputElement>): void {
    const form = new FormData(currentTarget.form ?? undefined);
    startTransition(() => {
      setTicked(form.getAll("topics[]"));
      dispatch(form);
    });
  }
  return (
    <form action={dispatch} className="flex flex-col gap-2">
      <HiddenValues values={{ id }} />
      <fieldset
        disabled={isLocked}
        aria-label={t("What reaches {name}", { name })}
        className="flex flex-wrap items-center gap-x-5"
      >
        {TOPICS.map(([topic, label]) => (
          <label key={topic} className="flex min-h-8 items-center gap-2">
            <input
              type="checkbox"
              name="topics[]"
              value={topic}
              checked={ticked.includes(topic)}
              onChange={save}
              className="size-4 accent-action"
            />
            {t(label)}
          </label>
        ))}
        <noscript>
          <Button type="submit">{t("Save")}</Button>
        </noscript>
        <span aria-live="polite" className="text-xs text-good">
          {!isPending && state.notice}
        </span>
      </fieldset>
      {!state.notice && <Feedback state={state} />}
    </form>
  );
}
