import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import { kathmanduDay } from "@/lib/dates";
import type { ShownLine } from "@/lib/dues";
import type { Language, Phrase } from "@/lib/language/language";
import { type Paisa, paisa } from "@/lib/money";
import { formatSignedRupees } from "@/lib/signed-rupees";

const LINE_LABELS: Record<ShownLine["type"], Phrase> = {
  invoice: "Invoice",
  late_fee: "Late fee",
  void: "Void",
  write_off: "Written off",
  forgiven: "Forgiven",
  payment: "Payment",
  refund: "Refunded",
  undo: "Undone",
};

export function showBalance(t: Language, balance: Paisa): string {
  return balance < 0 ? t("{amount} credit", { amount: t.money(paisa(-balance)) }) : t.money(balance);
}

interface Props {
  lines: ShownLine[];
  providers: Record<string, string>;
  basePath: string;
}

export function StatementTable({ lines, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  const name = ({ type, amount, payment_id, invoice_id }: ShownLine): ReactNode => (
    <Link
      href={payment_id ? `${basePath}/payments/${payment_id}` : `${basePath}/invoices/${invoice_id}`}
      className="font-medium hover:underline"
    >
      {t(type === "late_fee" && amount < 0 ? "Late fee waived" : LINE_LABELS[type])}
    </Link>
  );
  return (
    <Table
      rows={lines.map((line, index) => ({ ...line, id: String(index) }))}
      columns={[
        { title: t("Date"), place: "when", cell: ({ created_at }) => t.day(kathmanduDay(created_at)) },
        { title: t("Entry"), place: "who", cell: name },
        {
          title: t("Details"),
          place: "what",
          grow: true,
          cell: ({ provider, invoice_number }) =>
            [provider && providers[provider], invoice_number].filter(Boolean).join(" · "),
        },
        {
          title: t("Amount"),
          place: "amount",
          right: true,
          cell: ({ amount }) => formatSignedRupees(t, amount),
        },
        {
          title: t("Balance"),
          place: "status",
          right: true,
          cell: ({ balance }) => (
            <span className="max-sm:text-xs max-sm:text-muted">
              <span className="block sm:hidden">{t("Balance")}</span>
              {showBalance(t, balance)}
            </span>
          ),
        },
      ]}
    />
  );
}
