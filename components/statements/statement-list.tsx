import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { kathmanduDay } from "@/lib/dates";
import { namePeriod } from "@/lib/report-period";
import type { ListedStatement } from "@/lib/statements";

interface Props {
  statements: ListedStatement[];
  providers: Record<string, string>;
  basePath: string;
}

function Status({ open }: Pick<ListedStatement, "open">): ReactNode {
  const t = useLanguage();
  if (open === null) return <Badge tone="info">{t("Being matched")}</Badge>;
  if (open === 0) return <Badge tone="good">{t("Agrees")}</Badge>;
  return <Badge tone="bad">{t("{count, plural, one {# difference} other {# differences}}", { count: open })}</Badge>;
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
              cell: ({ rows }) => t("{count, plural, one {# line} other {# lines}}", { count: rows }),
            },
            { title: t("Status"), place: "status", cell: ({ open }) => <Status open={open} /> },
            { title: t("Uploaded"), from: "xl", cell: ({ created_at }) => t.day(kathmanduDay(created_at)) },
          ]}
        />
      )}
    </Card>
  );
}
