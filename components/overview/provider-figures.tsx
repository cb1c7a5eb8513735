import type { ReactNode } from "react";
import { Card, Empty } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { formatRupees, paisa } from "@/lib/money";
import { type Figures, formatShare, type Overview, share } from "@/lib/overview";
import { Change } from "./change";

const rate = (figures: Figures): number | null => share(figures.attempts_paid, figures.attempts);

export function ProviderFigures({ providers }: { providers: Overview["providers"] }): ReactNode {
  const most = Math.max(1, ...providers.flatMap(({ now, before }) => [now.volume, before.volume]));
  const bar = (volume: number, look: string): ReactNode => (
    <div className={`rounded-full ${look}`} style={{ width: `${(100 * volume) / most}%` }} />
  );
  return (
    <Card title="By provider" flush>
      {providers.length === 0 ? (
        <Empty title="Nobody tried to pay in this period">Choose a longer one.</Empty>
      ) : (
        <Table
          rows={providers.map((row) => ({ ...row, id: row.provider }))}
          columns={[
            {
              title: "Provider",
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
              title: "Volume",
              right: true,
              cell: ({ now, before }) => (
                <>
                  <p>{formatRupees(paisa(now.volume))}</p>
                  <Change now={now.volume} before={before.volume} />
                </>
              ),
            },
            { title: "Payments", right: true, from: "sm", cell: ({ now }) => now.paid },
            {
              title: "Success",
              right: true,
              cell: ({ now, before }) => (
                <>
                  <p>{formatShare(rate(now))}</p>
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
