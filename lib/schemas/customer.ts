import { z } from "zod";
import { LOCALES } from "@/lib/locale";
import type { Paisa } from "@/lib/money";
import { email, moneyTotal, phone, signedPaisa, text, timestamp } from "./fields";
import { pageQuery } from "./list";
import { metadata } from "./payment";

export const groupName = text(100);

export const customerObject = z
  .object({
    id: z.string(),
    is_test: z.boolean(),
    name: z.string(),
    phone: z.string().nullable(),
    email: z.string().nullable(),
    reference: z.string().nullable(),
    group: z.string().nullable(),
    locale: z.enum(LOCALES).nullable(),
    metadata,
    archived: z.boolean(),
    amount_due: moneyTotal.describe("What is left to pay on their open invoices."),
    credit: moneyTotal.describe("What they have paid beyond that. It pays their next invoice."),
    portal_url: z.string().describe("Their own page. Whoever has this URL sees their invoices and receipts."),
    created_at: timestamp,
  })
  .meta({ id: "Customer" });
export type Customer = z.infer<typeof customerObject>;

export const customerInput = z.strictObject({
  name: text(200),
  phone: phone.nullish().describe("Customers may share one."),
  email: email.nullish(),
  reference: text(100).nullish().describe("Your own number for them, such as a roll number. No two may share one."),
  group: groupName.nullish().describe("Such as a class."),
  locale: z.enum(LOCALES).nullish().describe("The language of their messages."),
  metadata: metadata.nullish(),
});
export type CustomerInput = z.infer<typeof customerInput>;

export const customerChange = customerInput.partial().extend({
  archived: z.boolean().optional().describe("For one who has left. What is billed to their group then skips them."),
});
export type CustomerChange = z.infer<typeof customerChange>;

export const customerQuery = pageQuery.extend({
  reference: text(100).optional(),
  group: groupName.optional(),
  phone: phone.optional(),
  archived: z.enum(["true", "false"]).optional(),
});
export type CustomerQuery = z.infer<typeof customerQuery>;

const billingEntryType = z.enum(["invoice", "late_fee", "void", "write_off", "forgiven"]);
export type BillingEntryType = z.infer<typeof billingEntryType>;

const statementLine = z.object({
  type: z
    .enum([...billingEntryType.options, "payment", "refund"])
    .describe("`forgiven` goes with a refund that left its invoice closed. A `late_fee` below zero was waived."),
  amount: signedPaisa.describe("What it added to the balance."),
  balance: signedPaisa,
  invoice_id: z.string().nullable(),
  invoice_number: z.string().nullable(),
  payment_id: z.string().nullable(),
  provider: z.string().nullable(),
  created_at: timestamp,
});
export type StatementLine = z.infer<typeof statementLine>;

export const statementObject = z
  .object({
    customer_id: z.string(),
    billed: moneyTotal.describe("Invoices and late fees, less what was voided, written off or forgiven."),
    paid: moneyTotal.describe("Their charges in the ledger, less their refunds."),
    balance: signedPaisa.describe("`billed` less `paid`, which is also `amount_due` less `credit`."),
    lines: z.array(statementLine).describe("Oldest first."),
  })
  .meta({ id: "Statement" });
export type Statement = z.infer<typeof statementObject>;

export interface GroupSummary {
  name: string;
  customers: number;
  amountDue: Paisa;
}
