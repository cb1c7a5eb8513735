import { unstable_rethrow } from "next/navigation";
import { useRef, useState, useTransition } from "react";
import { useLanguage } from "#language";
import { usePlace } from "@/components/ui/place";
import type { ImportState, ListChoices } from "@/lib/customer-list";
import type { FormAction } from "@/lib/form-state";

/** What holds for every row that does not say otherwise. */
export type Terms = Partial<Record<"group" | "plan_id" | "start_date", string>>;

interface Draft {
  file?: File;
  choices: ListChoices;
  terms: Terms;
}

interface Import {
  draft: Draft;
  state: ImportState;
  isPending: boolean;
  /** Changes the draft, and asks for its preview. */
  change(changes: Partial<Draft>): void;
  store(): void;
}

/** The server keeps nothing between steps, so each sends the file again. */
export function useImport(previewAction: FormAction, importAction: FormAction, usualTerms: Terms): Import {
  const t = useLanguage();
  const { merchantId, mode } = usePlace();
  const [draft, setDraft] = useState<Draft>({ choices: {}, terms: usualTerms });
  const [state, setState] = useState<ImportState>({});
  const [isPending, startTransition] = useTransition();
  const latest = useRef(draft);

  function send(action: FormAction, sent: Draft): void {
    const { file, choices, terms } = sent;
    if (!file) return;
    const form = new FormData();
    const fields = { merchant: merchantId, mode, choices: JSON.stringify(choices), ...terms, file };
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    startTransition(async () => {
      const answer: ImportState = await action({}, form).catch((error: unknown) => {
        unstable_rethrow(error);
        return { error: t("No answer came. Check the connection and try again; importing twice does no harm.") };
      });
      // A refusal leaves the last preview, whose controls are the way to mend it.
      if (latest.current === sent) setState(({ preview }) => ({ preview, ...answer }));
    });
  }
  function change(changes: Partial<Draft>): void {
    latest.current = { ...latest.current, ...changes };
    setDraft(latest.current);
    if ("file" in changes) setState({});
    send(previewAction, latest.current);
  }
  return { draft, state, isPending, change, store: () => send(importAction, latest.current) };
}
