"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { orderColumns } from "@/components/payments/order-columns";
import { Empty } from "@/components/ui/card";
import { amountColumn, statusColumn } from "@/components/ui/columns";
import { Figures } from "@/components/ui/figures";
import { LiveList } from "@/components/ui/live-list";
import { usePlace } from "@/components/ui/place";
import { StatusFilter } from "@/components/ui/select-filter";
import type { Feed } from "@/lib/feed";
import type { WithOrder } from "@/lib/order-names";
import { UNDO_REASON } from "@/lib/recorded-methods";
import { type Refund, refundStatus } from "@/lib/schemas/refund";
import type { RefundTotals } from "@/lib/totals";

function Totals({ totals }: { totals: RefundTotals }): ReactNode {
  const t = useLanguage();
  if ("moreThan" in totals) {
    return (
      <Figures figures={[]}>
        {t("More than {count, number} refunds match, too many to add up here. The ledger has any period's totals.", {
          count: totals.moreThan,
        })}
      </Figures>
    );
  }
  const { count, succeeded, open, failed } = totals;
  return (
    <Figures
      figures={[
        [t("Refunds"), t.count(count)],
        [t("Gone back"), t.money(succeeded)],
        [t("Still to go back"), t.money(open)],
        [t("Failed or canceled"), t.money(failed)],
      ]}
    >
      {t("Totals for every page of this list.")}
    </Figures>
  );
}

interface Props {
  feed: Feed<WithOrder<Refund>, RefundTotals>;
  providers: Record<string, string>;
  today: string;
}

export function RefundList({ feed, providers, today }: Props): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  return (
    <LiveList
      feed={feed}
      href={({ payment_id }) => path(`/payments/${payment_id}`)}
      filters={{ status: <StatusFilter statuses={refundStatus.options} value={feed.filters.status} /> }}
      summary={(totals) => <Totals totals={totals} />}
      columns={[
        { ...amountColumn(t), place: "amount" },
        { ...statusColumn(t), place: "status" },
        ...orderColumns<WithOrder<Refund>>(t, {
          orderOf: ({ order }) => order,
          noteOf: ({ reason }) => (reason === UNDO_REASON ? t(UNDO_REASON) : reason),
          providers,
          today,
        }),
      ]}
      empty={<Empty title={t("No refunds yet")}>{t("To give money back, open a paid payment.")}</Empty>}
    />
  );
}
