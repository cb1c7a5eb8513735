import type { Column } from "@/components/ui/table";
import { kathmanduDay } from "@/lib/dates";
import type { Language } from "@/lib/language/language";
import { itemOf, type OrderFacts, payerOf } from "@/lib/order-names";

interface Options<Row> {
  orderOf(row: Row): OrderFacts | undefined;
  /** In place of what was bought. */
  noteOf?(row: Row): string | null;
  providers: Record<string, string>;
  today: string;
}

/** Who, what, by which provider and when: the columns that tell one row of money from another, on a phone too. */
export function orderColumns<Row extends { provider: string | null; created_at: string }>(
  t: Language,
  { orderOf, noteOf, providers, today }: Options<Row>,
): Column<Row>[] {
  const read = (row: Row, of: (t: Language, order: OrderFacts) => string | null): string | null => {
    const order = orderOf(row);
    return order ? of(t, order) : null;
  };
  return [
    {
      title: t("Customer"),
      place: "who",
      cell: (row) => (
        <span className="block truncate sm:max-w-36 xl:max-w-48">
          {read(row, payerOf) || <span className="font-normal text-muted">{t("No name")}</span>}
        </span>
      ),
    },
    { title: t("Description"), place: "what", grow: true, cell: (row) => noteOf?.(row) || read(row, itemOf) },
    {
      title: t("Provider"),
      place: "how",
      from: "lg",
      cell: ({ provider }) => provider && (providers[provider] ?? provider),
    },
    {
      title: t("Time"),
      place: "when",
      right: true,
      cell: ({ created_at }) => (
        <time dateTime={created_at} title={t.bothCalendars(created_at)} className="text-muted">
          {kathmanduDay(created_at) === today
            ? t("Today, {time}", { time: t.clock(created_at) })
            : t.dateTime(created_at)}
        </time>
      ),
    },
  ];
}
