import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { WholeAmounts } from "@/components/ui/whole-amounts";
import type { Phrase } from "@/lib/language/language";
import { itemOf, payerOf } from "@/lib/order-names";
import type { Today } from "@/lib/overview";

interface Props {
  today: Today;
  providers: Record<string, string>;
  basePath: string;
}

function sentenceOf({ refunded, fees }: Record<"refunded" | "fees", number>): Phrase {
  if (refunded === 0) return "{fees} went out in fees.";
  if (fees === 0) return "{refunded} went out in refunds.";
  return "{refunded} went out in refunds, and {fees} in fees.";
}

export function TodayCard({ today: { money, latest }, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  const all = (
    <Link href={`${basePath}/ledger?period=today`} className="link">
      {t("See all")}
    </Link>
  );
  return (
    <Card title={t("Came in today")} aside={latest.length > 0 && all} flush>
      <div className="px-4 py-3 tabular-nums">
        <p className="text-3xl font-semibold tracking-tight">{t.money(money.received)}</p>
        {latest.length === 0 && <p className="text-muted">{t("Nobody has paid yet today.")}</p>}
        {money.refunded + money.fees > 0 && (
          <p className="text-muted">
            <WholeAmounts
              text={t(sentenceOf(money), {
                refunded: t.money(money.refunded),
                fees: t.money(money.fees),
              })}
            />
          </p>
        )}
      </div>
      {latest.map(({ id, payment_id, order, amount, provider, created_at }) => (
        <Link
          key={id}
          href={`${basePath}/payments/${payment_id}`}
          className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4 border-t px-4 py-2 tabular-nums -outline-offset-2 hover:bg-page"
        >
          <span className="truncate font-medium">{(order && payerOf(t, order)) || t("No name")}</span>
          <span className="text-right font-medium">{t.money(amount)}</span>
          <span className="truncate text-xs text-muted">{order && itemOf(t, order)}</span>
          <span className="text-right text-xs text-muted">
            {providers[provider] ?? provider} · {t.clock(created_at)}
          </span>
        </Link>
      ))}
    </Card>
  );
}
