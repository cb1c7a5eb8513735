import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { paisa } from "@/lib/money";
import { type Figures, formatPercent, type Overview, share } from "@/lib/overview";
import { Change } from "./change";

const rate = (figures: Figures): number | null => share(figures.attempts_paid, figures.attempts);

export function ProviderFigures({ providers }: { providers: Overview["providers"] }): ReactNode {
  const t = useLanguage();
  const most = Math.max(1, ...providers.flatMap(({ now, before }) => [now.volume, before.volume]));
  const bar = (volume: number, look: string): ReactNode => (
    <div className={`rounded-full ${look}`} style={{ width: `${(100 * volume) / most}%` }} />
  );
  return (
    <Card title={t("By provider")} flush>
      {providers.length === 0 ? (
        <Empty title={t("Nobody tried to pay in this period")}>{t("Choose a longer one.")}</Empty>
      ) : (
        <Table
          rows={providers.map((row) => ({ ...row, id: row.provider }))}
          columns={[
            {
              title: t("Provider"),
              grow: true,
              cell: ({ provider, now, before }) => (
                <div className="flex flex-col gap-1 py-1 font-medium">
                  {provider}
                  {bar(now.volume, "h-1.5 bg-accent")}
                  {bar(before.volume, "h-1 bg-edge")}
                </div>
              ),
            },
            {
              title: t("Volume"),
              right: true,
              cell: ({ now, before }) => (
                <>
                  <p>{t.money(paisa(now.volume))}</p>
                  <Change now={now.volume} before={before.volume} />
                </>
              ),
            },
            { title: t("Payments"), right: true, from: "sm", cell: ({ now }) => t.count(now.paid) },
            {
              title: t("Success"),
              right: true,
              cell: ({ now, before }) => (
                <>
                  <p>{formatPercent(t, rate(now))}</p>
                  <Change now={rate(now)} before={rate(before)} inPoints />
                </>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
