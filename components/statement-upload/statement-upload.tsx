"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Feedback } from "@/components/ui/form-parts";
import type { FormAction } from "@/lib/form-state";
import type { StatementChoices } from "@/lib/statement-upload";
import { ColumnChoices } from "./column-choices";
import { Problems } from "./problems";
import { Questions } from "./questions";
import { Source } from "./source";
import { Summary } from "./summary";
import { useUpload } from "./use-upload";

interface Props {
  previewAction: FormAction;
  uploadAction: FormAction;
  /** Whose statement it can be: each name, with its label. */
  sources: [string, string][];
  /** The one to begin with, or empty. */
  provider: string;
  today: string;
}

export function StatementUpload({ previewAction, uploadAction, sources, provider, today }: Props): ReactNode {
  const t = useLanguage();
  const { draft, state, isPending, change, store } = useUpload(previewAction, uploadAction, provider);
  const { preview } = state;
  const choosing = { choices: draft.choices, onChange: (choices: StatementChoices) => change({ choices }) };
  return (
    <div className="flex max-w-4xl flex-col gap-4" aria-busy={isPending}>
      <Source sources={sources} draft={draft} onChange={change} />
      {preview && (
        <>
          <ColumnChoices preview={preview} {...choosing} />
          <Questions preview={preview} {...choosing} />
          <Problems preview={preview} />
        </>
      )}
      {preview?.problemCount === 0 ? (
        <Summary {...{ preview, state, today, isPending }} onUpload={store} />
      ) : (
        <Feedback state={state} />
      )}
      <p role="status" className="text-muted">
        {isPending && t("Reading the file…")}
      </p>
    </div>
  );
}
