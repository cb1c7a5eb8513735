"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Choice } from "@/components/ui/choice";
import type { Phrase } from "@/lib/language/language";
import { assignColumn, columnLetters } from "@/lib/spreadsheets";
import {
  type PresetName,
  STATEMENT_FIELDS,
  type StatementChoices,
  type StatementField,
  type StatementPreview,
} from "@/lib/statement-upload";

const PRESET_LABELS: Record<PresetName, Phrase> = {
  esewa: "Layout: eSewa wallet",
  khalti: "Layout: Khalti wallet",
  nps: "Layout: NPS merchant report",
  bank: "Layout: bank statement",
};

const FIELD_LABELS: Record<StatementField, Phrase> = {
  provider_reference: "Their reference",
  our_reference: "Your reference",
  date: "Date",
  time: "Time",
  amount: "Money in",
  debit: "Money out",
  direction: "Dr or Cr",
  status: "Status",
  fee: "Fee",
  description: "Description",
};

export interface ChoiceProps {
  preview: StatementPreview;
  choices: StatementChoices;
  onChange(choices: StatementChoices): void;
}

export function ColumnChoices({ preview, choices, onChange }: ChoiceProps): ReactNode {
  const t = useLanguage();
  const { preset, sheets, topRows, headings } = preview;
  const columns = { ...preview.columns, ...choices.columns };
  const options = headings.map((heading, column): [string, string] => [
    String(column),
    `${columnLetters(column)} · ${heading}`,
  ]);

  function choose(field: StatementField, value: string): void {
    onChange({ ...choices, columns: { ...choices.columns, ...assignColumn(columns, field, value) } });
  }

  return (
    <Card
      title={t("Columns")}
      aside={
        <span className="text-muted">
          {t(preset ? PRESET_LABELS[preset] : "Not a known layout, so check each column")}
        </span>
      }
    >
      {preview.isRemembered && (
        <p className="text-muted">{t("Your choices for the last file with these headings are kept.")}</p>
      )}
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3 lg:grid-cols-4">
        {sheets.length > 1 && (
          <Choice
            name="sheet"
            label={t("Sheet")}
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
            ["0", t("None")],
            ...topRows.map(([row, text]): [string, string] => [String(row), `${row} · ${text}`]),
          ]}
          onChoose={(row) => onChange({ sheet: choices.sheet, header_row: Number(row) })}
        />
        {STATEMENT_FIELDS.map((field) => (
          <Choice
            key={field}
            name={field}
            label={t(FIELD_LABELS[field])}
            value={String(columns[field] ?? "")}
            options={[["", t("None")], ...options]}
            onChoose={(value) => choose(field, value)}
          />
        ))}
      </div>
      <label className="flex min-h-7 items-center gap-2">
        <input
          type="checkbox"
          className="size-4 shrink-0 accent-action"
          checked={choices.is_bank ?? preview.isBank}
          onChange={(event) => onChange({ ...choices, is_bank: event.currentTarget.checked })}
        />
        {t("This is a bank's statement, where one credit can pool a day's payments")}
      </label>
    </Card>
  );
}
