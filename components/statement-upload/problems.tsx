"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Notice } from "@/components/ui/notice";
import type { StatementPreview } from "@/lib/statement-upload";

export function Problems({ preview: { problems, problemCount } }: { preview: StatementPreview }): ReactNode {
  const t = useLanguage();
  if (problemCount === 0) return null;
  return (
    <Notice tone="bad">
      <p className="font-medium">
        {t("This cannot be uploaded yet. Check the columns, or correct the file and choose it again.")}
      </p>
      <ul className="mt-1 flex flex-col gap-1">
        {problems.map(({ row, cell, message }) => {
          const problem = cell ? t.complaint(cell, message) : t.error(message);
          return (
            <li key={`${row} ${message}`}>{row ? t("Row {row, number}: {problem}", { row, problem }) : problem}</li>
          );
        })}
        {problemCount > problems.length && (
          <li>{t("And {count, number} more rows.", { count: problemCount - problems.length })}</li>
        )}
      </ul>
    </Notice>
  );
}
