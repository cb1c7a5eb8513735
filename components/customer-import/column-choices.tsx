"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import { type ImportPreview, LIST_FIELDS, type ListChoices, type ListField } from "@/lib/customer-list";
import { assignColumn, columnLetters } from "@/lib/spreadsheets";
import { FIELD_LABELS } from "./field-labels";

interface Props {
  preview: ImportPreview;
  choices: ListChoices;
  onChange(choices: ListChoices): void;
}

export function ColumnChoices({ preview, choices, onChange }: Props): ReactNode {
  const t = useLanguage();
  const { sheets, topRows, headings, questions } = preview;
  const columns = { ...preview.columns, ...choices.columns };
  const has = (field: ListField): boolean => typeof columns[field] === "number";
  const unread = headings.filter(({ column }) => !Object.values(columns).includes(column));

  function choose(field: ListField, value: string): void {
    onChange({ ...choices, columns: { ...choices.columns, ...assignColumn(columns, field, value) } });
  }

  return (
    <Card title={t("Columns")}>
      <div className="grid gap-3 sm:grid-cols-2">
        {sheets.length > 1 && (
          <Choice
            name="sheet"
            label={t("Sheet")}
            help={t("Each sheet is imported by itself.")}
            value={String(choices.sheet ?? preview.sheet)}
            options={sheets.map((name, index) => [String(index), name])}
            onChoose={(sheet) => onChange({ sheet: Number(sheet) })}
          />
        )}
        <Choice
          name="header_row"
          label={t("Row of headings")}
          value={String(choices.header_row ?? preview.headerRow)}
          options={[
            ["0", t("No headings")],
            ...topRows.map(({ number, text }): [string, string] => [String(number), `${t.count(number)}: ${text}`]),
          ]}
          onChoose={(row) => onChange({ ...choices, header_row: Number(row), columns: undefined })}
        />
      </div>
      <div className="grid grid-cols-2 items-end gap-3 lg:grid-cols-4">
        {LIST_FIELDS.map((field) => (
          <Choice
            key={field}
            name={`column_${field}`}
            label={t(FIELD_LABELS[field])}
            value={String(columns[field] ?? "")}
            options={[
              ["", "—"],
              ...headings.map(({ column, text }): [string, string] => [
                String(column),
                `${columnLetters(column)}: ${text}`,
              ]),
            ]}
            onChoose={(value) => choose(field, value)}
          />
        ))}
      </div>
      {unread.length > 0 && (
        <p className="line-clamp-3 text-xs wrap-anywhere text-muted">
          {t("Not imported: {columns}", { columns: unread.map(({ text }) => text).join(", ") })}
        </p>
      )}
      {has("reference") && (
        <Question isOpen={questions.includes("group_in_reference")}>
          {questions.includes("group_in_reference") && (
            <p>{t("The same numbers stand in more than one group, and each customer needs their own.")}</p>
          )}
          <label className="flex min-h-7 items-center gap-2">
            <input
              type="checkbox"
              className="size-4 shrink-0 accent-action"
              checked={choices.group_in_reference ?? false}
              onChange={(event) => onChange({ ...choices, group_in_reference: event.currentTarget.checked })}
            />
            {t("Put the group before each number, as in 5A-12")}
          </label>
        </Question>
      )}
      {(questions.includes("discount_unit") || choices.discount_unit) && (
        <Question isOpen={!choices.discount_unit}>
          <Choice
            name="discount_unit"
            label={t("What does a discount of 10 mean?")}
            value={choices.discount_unit ?? ""}
            options={[
              ["", "—"],
              ["percent", t("10 percent")],
              ["rupees", t("10 rupees")],
            ]}
            onChoose={(unit) =>
              onChange({ ...choices, discount_unit: unit === "percent" || unit === "rupees" ? unit : undefined })
            }
          />
        </Question>
      )}
    </Card>
  );
}

/** Stands out for as long as the import waits for its answer. */
function Question({ isOpen, children }: { isOpen: boolean; children: ReactNode }): ReactNode {
  return <div className={isOpen ? "rounded-md bg-warn-soft px-3 py-2 text-warn" : undefined}>{children}</div>;
}
