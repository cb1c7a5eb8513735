import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card, Empty } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { Invoice } from "@/lib/schemas/invoice";
import type { List } from "@/lib/schemas/list";
import { invoiceColumns } from "./invoice-columns";

interface Props {
  customerId: string;
  invoices: List<Invoice>;
  basePath: string;
}

export function CustomerInvoices({ customerId, invoices, basePath }: Props): ReactNode {
  const t = useLanguage();
  const { number, description, month, dueDate, status, total, due } = invoiceColumns(t);
  const all = (
    <Link href={`${basePath}/invoices?customer_id=${customerId}`} className="link">
      {t("See all")}
    </Link>
  );
  return (
    <Card title={t("Invoices")} aside={invoices.has_more && all} flush>
      {invoices.data.length > 0 ? (
        <Table
          rows={invoices.data}
          href={({ id }) => `${basePath}/invoices/${id}`}
          columns={[number, { ...description, place: "who" }, month, dueDate, status, total, due]}
        />
      ) : (
        <Empty title={t("No invoices yet")}>{t("Make one, or put this customer on a plan.")}</Empty>
      )}
    </Card>
  );
}
