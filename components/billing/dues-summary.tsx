import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { Table } from "@/components/ui/table";
import type { Ageing, DuesTotals, GroupDues } from "@/lib/dues";
import type { Phrase } from "@/lib/language/language";

export function DuesFigures({ totals }: { totals: DuesTotals }): ReactNode {
  const t = useLanguage();
  const { billed, paid, due, writtenOff, havePaid, haveNotPaid } = totals;
  return (
    <Card flush>
      <Figures
        figures={[
          [t("Billed"), t.money(billed)],
          [t("Paid so far"), t.money(paid)],
          [t("Due"), t.money(due)],
          [t("Customers"), <Counts key="counts" {...{ havePaid, haveNotPaid }} />],
        ]}
      >
        {writtenOff > 0 && t("{amount} of what was billed is written off.", { amount: t.money(writtenOff) })}
      </Figures>
    </Card>
  );
}

function Counts({ havePaid, haveNotPaid }: Pick<DuesTotals, "havePaid" | "haveNotPaid">): ReactNode {
  const t = useLanguage();
  return (
    <span className="flex flex-wrap items-baseline gap-x-2">
      {t("{count, number} not paid", { count: haveNotPaid })}
      <span className="text-sm font-normal text-muted">{t("{count, number} paid", { count: havePaid })}</span>
    </span>
  );
}

const AGES: [keyof Ageing, Phrase][] = [
  ["notYet", "Not yet due"],
  ["upTo30", "1–30 days"],
  ["upTo60", "31–60 days"],
  ["upTo90", "61–90 days"],
  ["over90", "Over 90 days"],
];

export function AgeingCard({ ageing }: { ageing: Ageing }): ReactNode {
  const t = useLanguage();
  const largest = Math.max(1, ...Object.values(ageing));
  return (
    <Card title={t("How late it is")}>
      <dl className="grid grid-cols-[auto_1fr_auto] items-center gap-x-3 gap-y-2.5">
        {AGES.map(([age, label]) => (
          <div key={age} className="contents">
            <dt className="text-muted">{t(label)}</dt>
            <dd aria-hidden>
              <svg width="100%" height="8" aria-hidden className="rounded-full bg-sunken">
                <rect
                  width={`${(ageing[age] / largest) * 100}%`}
                  height="8"
                  rx="4"
                  className={age === "notYet" ? "fill-accent" : "fill-bad"}
                />
              </svg>
            </dd>
            <dd className={`text-right tabular-nums ${ageing[age] > 0 ? "font-medium" : "text-muted"}`}>
              {t.money(ageing[age])}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

/** A row leads to that group's debtors. Those in no group have no filter of their own. */
export function GroupsCard({ groups, month }: { groups: GroupDues[]; month: string }): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("By group")} flush>
      <Table
        rows={groups.map((row) => ({ ...row, id: row.group ?? "" }))}
        href={({ group }) => `?${new URLSearchParams({ month, ...(group && { group }) })}`}
        columns={[
          { title: t("Group"), grow: true, cell: ({ group }) => group ?? t("No group") },
          {
            title: t("Have not paid"),
            right: true,
            cell: ({ havePaid, haveNotPaid }) =>
              t("{part, number} of {whole, number}", { part: haveNotPaid, whole: havePaid + haveNotPaid }),
          },
          { title: t("Billed"), right: true, from: "xl", cell: ({ billed }) => t.money(billed) },
          { title: t("Paid so far"), right: true, from: "sm", cell: ({ paid }) => t.money(paid) },
          { title: t("Due"), right: true, cell: ({ due }) => t.money(due) },
        ]}
      />
    </Card>
  );
}
