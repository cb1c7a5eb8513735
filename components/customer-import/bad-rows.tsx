"use client";

import type { FormEvent, ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { type ImportPreview, LIST_FIELDS, type ListChoices, type ListField } from "@/lib/customer-list";
import { FIELD_LABELS } from "./field-labels";

type Problem = ImportPreview["problems"][number];

interface Props {
  preview: ImportPreview;
  choices: ListChoices;
  onChange(choices: ListChoices): void;
}

/** The cells at fault, or all of them if it is the row as a whole. */
function fieldsToCorrect({ faults, cells }: Problem): ListField[] {
  const named = faults.map(({ field }) => field);
  return LIST_FIELDS.filter((field) => cells && field in cells && (named.includes(null) || named.includes(field)));
}

function BadRow({ problem }: { problem: Problem }): ReactNode {
  const t = useLanguage();
  const { row, faults, cells } = problem;
  return (
    <fieldset className="min-w-0">
      <legend className="font-medium wrap-anywhere">
        {[t("Row {row, number}", { row }), cells?.name].filter(Boolean).join(" · ")}
      </legend>
      {faults.map(({ field, complaint }) => (
        <p key={`${field} ${complaint}`} className="wrap-anywhere text-bad">
          {field ? t.complaint(t(FIELD_LABELS[field]), complaint) : t.error(complaint)}
        </p>
      ))}
      {cells && (
        <div className="mt-2 grid items-end gap-x-3 gap-y-2 sm:grid-cols-3">
          {fieldsToCorrect(problem).map((field) => (
            <Field
              key={`${field} ${cells[field]}`}
              name={`${row}.${field}`}
              label={t(FIELD_LABELS[field])}
              defaultValue={cells[field]}
              maxLength={300}
              autoComplete="off"
            />
          ))}
          <label className="flex min-h-9 items-center gap-2">
            <input type="checkbox" name="left_out" value={row} className="size-4 accent-action" />
            {t("Leave this row out")}
          </label>
        </div>
      )}
    </fieldset>
  );
}

export function BadRows({ preview: { problems, problemCount, columns }, choices, onChange }: Props): ReactNode {
  const t = useLanguage();
  function correct(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = new FormData(event.currentTarget);
    const corrections = problems.flatMap((problem) =>
      fieldsToCorrect(problem).flatMap((field) => {
        const [text, column] = [String(typed.get(`${problem.row}.${field}`)), columns[field]];
        return column === undefined || text === problem.cells?.[field] ? [] : [{ row: problem.row, column, text }];
      }),
    );
    onChange({
      ...choices,
      corrections: [...(choices.corrections ?? []), ...corrections],
      left_out: [...(choices.left_out ?? []), ...typed.getAll("left_out").map(Number)],
    });
  }
  const isCorrectable = problems.some(({ cells }) => cells);

  return (
    <Card title={t("{count, plural, one {# row} other {# rows}} to correct", { count: problemCount })}>
      <form onSubmit={correct} className="flex flex-col gap-4">
        {isCorrectable && (
          <p className="text-muted">{t("Correct them here, or in the file and then choose it again.")}</p>
        )}
        {problems.map((problem) => (
          <div key={problem.row} className="not-first:border-t not-first:pt-4">
            <BadRow problem={problem} />
          </div>
        ))}
        {problemCount > problems.length && (
          <p className="text-muted">{t("The next ones are shown once these are corrected.")}</p>
        )}
        {isCorrectable && (
          <Button type="submit" className="self-start">
            {t("Check again")}
          </Button>
        )}
      </form>
    </Card>
  );
}
