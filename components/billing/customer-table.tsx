import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Table } from "@/components/ui/table";
import { describeCustomer } from "@/lib/dues";
import { asDialled } from "@/lib/phone";
import type { Customer } from "@/lib/schemas/customer";

export function CustomerTable({ customers, href }: { customers: Customer[]; href(id: string): string }): ReactNode {
  const t = useLanguage();
  const balanceOf = ({ amount_due, credit }: Customer): ReactNode =>
    credit > 0 ? (
      <span className="text-good">{t("{amount} credit", { amount: t.money(credit) })}</span>
    ) : (
      <span className={amount_due > 0 ? "font-medium" : "text-muted"}>{t.money(amount_due)}</span>
    );
  return (
    <Table
      rows={customers}
      href={({ id }) => href(id)}
      columns={[
        {
          title: t("Name"),
          place: "who",
          cell: ({ name }) => <span className="block truncate sm:max-w-56">{name}</span>,
        },
        {
          title: t("Group and reference"),
          place: "what",
          grow: true,
          cell: (customer) => describeCustomer(t, customer),
        },
        { title: t("Phone"), place: "when", cell: ({ phone }) => phone && asDialled(phone) },
        { title: t("Due"), place: "amount", right: true, cell: balanceOf },
      ]}
    />
  );
}
