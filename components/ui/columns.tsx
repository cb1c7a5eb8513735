// Columns that most tables share.
import { formatDateTime } from "@/lib/dates";
import { formatRupees, type Paisa } from "@/lib/money";
import { StatusBadge } from "./badge";
import { Id } from "./copy";
import type { Column } from "./table";

export const AMOUNT_COLUMN: Column<{ amount: Paisa }> = {
  title: "Amount",
  right: true,
  cell: ({ amount }) => formatRupees(amount),
};

export const STATUS_COLUMN: Column<{ status: string }> = {
  title: "Status",
  cell: ({ status }) => <StatusBadge status={status} />,
};

export const ID_COLUMN: Column<{ id: string }> = { title: "ID", from: "xl", cell: ({ id }) => <Id value={id} short /> };

export const CREATED_COLUMN: Column<{ created_at: string }> = {
  title: "Created",
  from: "sm",
  right: true,
  cell: ({ created_at }) => <span className="text-muted">{formatDateTime(created_at)}</span>,
};
