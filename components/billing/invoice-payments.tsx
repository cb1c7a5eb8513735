import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { amountColumn } from "@/components/ui/columns";
import { Table } from "@/components/ui/table";
import type { InvoicePayment } from "@/lib/dues";

interface Props {
  payments: InvoicePayment[];
  providers: Record<string, string>;
  basePath: string;
}

export function InvoicePayments({ payments, providers, basePath }: Props): ReactNode {
  const t = useLanguage();
  if (payments.length === 0) return null;
  return (
    <Card title={t("What paid it")} flush>
      <Table
        rows={payments}
        href={({ id }) => `${basePath}/payments/${id}`}
        columns={[
          { title: t("Paid by"), place: "who", grow: true, cell: ({ provider }) => providers[provider] ?? provider },
          { title: t("Time"), place: "when", cell: ({ paidAt }) => t.dateTime(paidAt) },
          { ...amountColumn(t), place: "amount" },
        ]}
      />
    </Card>
  );
}
