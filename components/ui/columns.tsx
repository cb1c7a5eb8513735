// Columns that most tables share.
import type { Language } from "@/lib/language/language";
import type { Paisa } from "@/lib/money";
import { StatusBadge } from "./badge";
import { Id } from "./copy";
import type { Column } from "./table";

export function amountColumn(t: Language): Column<{ amount: Paisa }> {
  return { title: t("Amount"), right: true, cell: ({ amount }) => t.money(amount) };
}

export function statusColumn(t: Language): Column<{ status: string }> {
  return { title: t("Status"), cell: ({ status }) => <StatusBadge status={status} /> };
}

export function idColumn(t: Language): Column<{ id: string }> {
  return { title: t("ID"), from: "xl", cell: ({ id }) => <Id value={id} short /> };
}

export function createdColumn(t: Language): Column<{ created_at: string }> {
  return {
    title: t("Created"),
    from: "sm",
    right: true,
    cell: ({ created_at }) => <span className="text-muted">{t.dateTime(created_at)}</span>,
  };
}
