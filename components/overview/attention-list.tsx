import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { WholeAmounts } from "@/components/ui/whole-amounts";
import type { AttentionItem, Today } from "@/lib/overview";

const SHOWN_UNFOLDED = 5;

interface Props {
  items: AttentionItem[];
  toPack: Today["toPack"];
  basePath: string;
}

export function AttentionList({ items, toPack: { count, names }, basePath }: Props): ReactNode {
  const t = useLanguage();
  const orders: AttentionItem = {
    kind: t("Orders"),
    text: t("{count, plural, one {# order} other {# orders}} to pack", { count }),
    about: names.join(", ") + (names.length > 0 && count > names.length ? "…" : ""),
    page: "/orders",
  };
  const rows = [
    ...new Map([...(count > 0 ? [orders] : []), ...items].map((item) => [item.page + item.text, item])),
  ].map(([key, item]) => (
    <Link
      key={key}
      href={basePath + item.page}
      className="flex items-center gap-2 border-b px-4 py-2.5 -outline-offset-2 last:border-0 hover:bg-page"
    >
      <span className="min-w-0 flex-1 tabular-nums wrap-anywhere">
        <span className="mr-1">
          <Badge tone={item === orders ? "info" : "warn"}>{item.kind}</Badge>
        </span>{" "}
        <WholeAmounts text={item.text} />
        {item.about && <span className="mt-0.5 block truncate text-xs text-muted">{item.about}</span>}
      </span>
      <ChevronRight size={16} aria-hidden className="shrink-0 text-muted" />
    </Link>
  ));
  return (
    <Card
      title={t("Needs attention")}
      aside={rows.length > 0 && <Badge tone="warn">{t.count(rows.length)}</Badge>}
      flush
    >
      {rows.length === 0 && (
        <Empty title={t("Nothing needs you")}>
          {t("Orders to pack, money to give back and held payments appear here.")}
        </Empty>
      )}
      {rows.slice(0, SHOWN_UNFOLDED)}
      {rows.length > SHOWN_UNFOLDED && (
        <details>
          <summary className="px-4 py-2.5 font-medium text-accent -outline-offset-2">
            {t("{count, number} more", { count: rows.length - SHOWN_UNFOLDED })}
          </summary>
          {rows.slice(SHOWN_UNFOLDED)}
        </details>
      )}
    </Card>
  );
}
