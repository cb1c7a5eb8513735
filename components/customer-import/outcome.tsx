"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { usePlace } from "@/components/ui/place";
import type { ImportCounts, ImportPreview } from "@/lib/customer-list";
import { ListedCustomers } from "./listed-customers";

const MAX_ROWS_NAMED = 20;

function Counts({ counts, children }: { counts: ImportCounts; children?: ReactNode }): ReactNode {
  const t = useLanguage();
  const billed: [string, number][] = [
    [t("Put on a plan"), counts.subscriptions],
    [t("Of those, on a second plan"), counts.secondPlans],
    [t("Moved to another plan"), counts.planChanges],
    [t("Billed opening dues"), counts.openingDues],
  ];
  return (
    <Figures
      figures={[
        [t("New customers"), t.count(counts.created)],
        [t("Changed"), t.count(counts.updated)],
        [t("Unchanged"), t.count(counts.unchanged)],
        ...billed.filter(([, count]) => count > 0).map(([label, count]): [string, string] => [label, t.count(count)]),
      ]}
    >
      {children}
    </Figures>
  );
}

/** What the import would do. */
export function Expected({
  preview: { counts, customers, customerCount, openingTotal, skipped },
}: {
  preview: ImportPreview;
}): ReactNode {
  const t = useLanguage();
  const rows = skipped.slice(0, MAX_ROWS_NAMED).map(t.count).join(", ") + (skipped.length > MAX_ROWS_NAMED ? "…" : "");
  const notes = [
    openingTotal > 0 && t("The opening dues in this list come to {amount}.", { amount: t.money(openingTotal) }),
    skipped.length > 0 &&
      t("Passed over as totals, headings or notes: {count, plural, one {row} other {rows}} {rows}", {
        count: skipped.length,
        rows,
      }),
  ];
  return (
    <Card flush title={t("Preview")}>
      <Counts counts={counts}>{notes.filter(Boolean).join(" ")}</Counts>
      <ListedCustomers customers={customers} />
      {customerCount > customers.length && (
        <p className="border-t px-4 py-2 text-xs text-muted">
          {t("And {count, number} more.", { count: customerCount - customers.length })}
        </p>
      )}
    </Card>
  );
}

export function Imported({ counts }: { counts: ImportCounts }): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <>
      <Notice tone="good">{t("The list is imported.")}</Notice>
      <Card flush>
        <Counts counts={counts} />
      </Card>
      <div>
        <ButtonLink look="primary" href={path("/customers")}>
          {t("See the customers")}
        </ButtonLink>
      </div>
    </>
  );
}
