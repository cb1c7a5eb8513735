"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Feedback, FormStateContext } from "@/components/ui/form-parts";
import { Notice } from "@/components/ui/notice";
import type { ListChoices } from "@/lib/customer-list";
import type { FormAction } from "@/lib/form-state";
import { BadRows } from "./bad-rows";
import { ColumnChoices } from "./column-choices";
import { Expected, Imported } from "./outcome";
import { Source } from "./source";
import { type OfferedPlan, TermsFields, usualStartOf } from "./terms-fields";
import { useImport } from "./use-import";

interface Props {
  previewAction: FormAction;
  importAction: FormAction;
  plans: OfferedPlan[];
  today: string;
}

export function CustomerImport({ previewAction, importAction, plans, today }: Props): ReactNode {
  const t = useLanguage();
  const usualTerms = { start_date: usualStartOf(plans) };
  const { draft, state, isPending, change, store } = useImport(previewAction, importAction, usualTerms);
  const { file, choices, terms } = draft;
  const { preview, imported } = state;
  const labels = new Map<string, string>();
  const choosing = { choices, onChange: (chosen: ListChoices) => change({ choices: chosen }) };
  const edited = new Set([...(choices.corrections ?? []).map(({ row }) => row), ...(choices.left_out ?? [])]);
  const isReady = preview?.problemCount === 0 && preview.questions.length === 0 && !state.complaints;

  return (
    <div className="flex max-w-4xl flex-col gap-4" aria-busy={isPending}>
      <FormStateContext value={{ complaints: state.complaints, labels }}>
        <Source
          chosen={file?.name}
          onChoose={(chosen) => change({ file: chosen, choices: {}, ...(imported && { terms: usualTerms }) })}
        />
        {preview && !imported && (
          <>
            <ColumnChoices preview={preview} {...choosing} />
            {preview.problemCount > 0 && <BadRows preview={preview} {...choosing} />}
            {edited.size > 0 && (
              <p className="flex flex-wrap items-center gap-3">
                {t("You corrected or left out {count, plural, one {# row} other {# rows}} here.", {
                  count: edited.size,
                })}
                <Button onClick={() => change({ choices: { ...choices, corrections: [], left_out: [] } })}>
                  {t("Undo")}
                </Button>
              </p>
            )}
            <TermsFields {...{ plans, today, terms }} onChange={(chosen) => change({ terms: chosen })} />
            {preview.idleDiscounts > 0 && (
              <Notice tone="warn">
                {t("A discount is kept only with a plan. Rows that have a discount and no plan: {count, number}.", {
                  count: preview.idleDiscounts,
                })}{" "}
                {plans.length > 0
                  ? t("Choose a plan above, or import the same file again later with one.")
                  : t("Once you have made a plan, import the same file again and choose it.")}
              </Notice>
            )}
            {preview.customerCount > 0 && <Expected preview={preview} />}
          </>
        )}
      </FormStateContext>
      <Feedback state={state} labels={labels} />
      {imported ? (
        <Imported counts={imported} />
      ) : (
        <div className="flex flex-wrap items-center gap-3">
          {preview && (
            <Button
              look="primary"
              disabled={isPending || !isReady}
              onClick={store}
              className={isPending ? "" : "disabled:cursor-not-allowed!"}
            >
              {isReady
                ? t("Import {count, plural, one {# customer} other {# customers}}", { count: preview.customerCount })
                : t("Import customers")}
            </Button>
          )}
          <p role="status" className="text-muted">
            {isPending
              ? t("Reading the list…")
              : preview && !isReady && t("Nothing is imported until every row is right.")}
          </p>
        </div>
      )}
    </div>
  );
}
