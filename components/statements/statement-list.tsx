import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { kathmanduDay } from "@/lib/dates";
import { namePeriod } from "@/lib/report-period";
import type { UploadedStatement } from "@/lib/statements";

interface Props {
  statements: UploadedStatement[];
  providers: Record<string, string>;
  basePath: string;
}

export function StatementList({ statements, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card flush title={t("Uploaded statements")}>
      {statements.length === 0 ? (
        <Empty title={t("No statements yet")}>
          {t(
            "Download one from your provider's portal or your bank, and upload it here. We set each line against your books.",
          )}
        </Empty>
      ) : (
        <Table
          rows={statements}
          href={({ id }) => `${basePath}/statements/${id}`}
          columns={[
            { title: t("File"), place: "who", grow: true, cell: ({ fileName }) => fileName },
            { title: t("Provider"), place: "when", cell: ({ provider }) => providers[provider] ?? provider },
            {
              title: t("Period"),
              place: "what",
              from: "lg",
              cell: ({ period }) =>
                period && namePeriod(t, { ...period, unit: period.from === period.to ? "day" : undefined }),
            },
            {
              title: t("Lines"),
              place: "amount",
              right: true,
              cell: ({ rows, stage }) =>
                stage === "done" ? (
                  t("{count, plural, one {# line} other {# lines}}", { count: rows })
                ) : (
                  <Badge tone="info">{t("Being matched")}</Badge>
                ),
            },
            { title: t("Uploaded"), from: "xl", cell: ({ created_at }) => t.day(kathmanduDay(created_at)) },
          ]}
        />
      )}
    </Card>
  );
}
