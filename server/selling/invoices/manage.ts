import { daysBetween } from "@/lib/calendar";
import { after, kathmanduDay } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { type Priced, priceLines } from "@/lib/invoice-lines";
import { formatRupees } from "@/lib/money";
import { given } from "@/lib/parse";
import type {
  Batch,
  GroupInvoiceInput,
  Invoice,
  InvoiceChange,
  InvoiceContent,
  InvoiceInput,
  LineInput,
} from "@/lib/schemas/invoice";
import { IDEMPOTENCY_KEY_TTL } from "@/server/platform/api/idempotency";
import { audit } from "@/server/platform/audit/record";
import { isAnyOf, selectOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { assertCustomerId, customerIdOf } from "@/server/selling/billing/account";
import { issueQueued, lockGroup, queueBilling } from "@/server/selling/billing/bulk";
import { changeAccount, contextOf } from "@/server/selling/billing/change";
import { presentInvoice } from "@/server/selling/billing/present";
import { askToPay, assertReachable } from "@/server/selling/billing/remind";
import { readBillingSettings } from "@/server/selling/billing/settings";
import { notOpen, voidInvoice, waiveLateFee, writeOff } from "@/server/selling/billing/state/decisions";
import { draftInvoice, issue } from "@/server/selling/billing/state/invoices";
import { markTold } from "@/server/selling/billing/state/reminders";
import { type Draft, type InvoiceRow, rowWithId } from "@/server/selling/billing/state/rows";
import type { Transition } from "@/server/selling/billing/state/transition";

/** Far enough for any real bill, and near enough to catch a mistyped year. */
const MAX_DAYS_AWAY = 3660;

function price(lines: LineInput[]): Priced {
  const priced = priceLines(lines);
  if (priced.total_amount === 0) throw invalid("lines", "lines must come to more than zero.");
  return priced;
}

function assertDueDate(tenant: Tenant, day: string | null | undefined): void {
  if (day && Math.abs(daysBetween(kathmanduDay(tenant.now()), day)) > MAX_DAYS_AWAY)
    throw invalid("due_date", "due_date must be within ten years of today.");
}

function fieldsOf(tenant: Tenant, { lines, metadata, ...rest }: InvoiceContent): Priced & Partial<InvoiceRow> {
  assertDueDate(tenant, rest.due_date);
  return { ...given(rest), ...price(lines), metadata: metadata ?? {} };
}

/** A repeat with the same `onceKey` answers the first one's invoice. */
export async function createInvoice(tenant: Tenant, input: InvoiceInput, onceKey?: string): Promise<Invoice> {
  const { customer_id, draft: isDraft, ...content } = input;
  const fields = { ...fieldsOf(tenant, content), once_key: onceKey ?? null };
  await assertCustomerId(tenant, customer_id);
  let id = "";
  const { invoices } = await changeAccount(tenant, customer_id, (draft) => {
    const repeated = draft.invoices.find(({ once_key }) => once_key === onceKey);
    const invoice = repeated ?? draftInvoice(draft, draft.customer, fields);
    id = invoice.id;
    if (repeated) return;
    if (!isDraft) issue(draft, invoice);
    draft.invoices.push(invoice);
  });
  return presentInvoice(tenant, rowWithId(invoices, id));
}

/** The same invoice for each customer in a group. A repeat with the same `onceKey` bills nobody twice. */
export async function invoiceGroup(
  tenant: Tenant,
  { group, ...content }: GroupInvoiceInput,
  onceKey?: string,
): Promise<Batch> {
  const fields = fieldsOf(tenant, content);
  const invoices = await inTransaction(tenant, async (tx) => {
    const members = await lockGroup(tx, group);
    const earlier = await selectOwn(tx, "invoices")
      .select(["id", "customer_id"])
      .where(
        isAnyOf(
          "customer_id",
          members.map(({ id }) => id),
        ),
      )
      .where("once_key", "=", onceKey ?? null)
      .where("created_at", ">", after(tx.now(), -IDEMPOTENCY_KEY_TTL))
      .orderBy("seq")
      .execute();
    if (earlier.length > 0) return earlier;
    const { send_new_invoices: wants_notice } = await readBillingSettings(tx);
    const drafts = members.map((one) =>
      draftInvoice(contextOf(tx), one, { ...fields, wants_notice, once_key: onceKey ?? null }),
    );
    await queueBilling(tx, drafts, []);
    await audit(tx, "invoice.issued_to_group", `${formatRupees(fields.total_amount)} × ${drafts.length}: ${group}`);
    return drafts;
  });
  await issueQueued(
    tenant,
    invoices.map(({ customer_id }) => customer_id),
  );
  return { ids: invoices.map(({ id }) => id) };
}

type InvoiceStep = (draft: Draft, invoice: InvoiceRow) => void;

async function withInvoice(
  tenant: Tenant,
  id: string,
  step: InvoiceStep,
): Promise<Transition & { invoice: InvoiceRow }> {
  const customerId = await customerIdOf(tenant, "invoice", id);
  const account = await changeAccount(tenant, customerId, (draft) => step(draft, rowWithId(draft.invoices, id)));
  return { ...account, invoice: rowWithId(account.invoices, id) };
}

function assertDraft({ status }: InvoiceRow): void {
  if (status === "draft") return;
  throw new AppError(
    "invoice_not_draft",
    "This invoice is no longer a draft, and cannot be changed. Void it, and issue another.",
  );
}

export async function changeInvoice(tenant: Tenant, id: string, change: InvoiceChange): Promise<Invoice> {
  const { tax_invoice_number, metadata, lines, ...rest } = change;
  assertDueDate(tenant, rest.due_date);
  const content = { ...given(rest), ...(lines && price(lines)) };
  const { invoice } = await withInvoice(tenant, id, (_, row) => {
    if (Object.keys(content).length > 0) assertDraft(row);
    Object.assign(row, content, given({ tax_invoice_number, metadata: metadata === null ? {} : metadata }));
  });
  return presentInvoice(tenant, invoice);
}

export async function issueInvoice(tenant: Tenant, id: string): Promise<Invoice> {
  const { invoice } = await withInvoice(tenant, id, (draft, row) => {
    assertDraft(row);
    issue(draft, row);
  });
  return presentInvoice(tenant, invoice);
}

/** Tells the customer of an open invoice now, whatever the hour. */
export function sendInvoice(tenant: Tenant, id: string): Promise<Invoice> {
  return inTransaction(tenant, async (tx) => {
    const { invoice, ...account } = await withInvoice(tx, id, ({ today }, row) => {
      if (row.status !== "open") throw notOpen(row);
      markTold(row, today);
    });
    await assertReachable(tx, account.customer);
    await askToPay(tx, account, [invoice], "invoice");
    return presentInvoice(tx, invoice);
  });
}

/** Each lessens what a customer owes on a person's word, so each is in the audit log. */
const DECISIONS = { voided: voidInvoice, written_off: writeOff, late_fee_waived: waiveLateFee };

export function decideInvoice(tenant: Tenant, id: string, decision: keyof typeof DECISIONS): Promise<Invoice> {
  return inTransaction(tenant, async (tx) => {
    const { invoice, customer } = await withInvoice(tx, id, DECISIONS[decision]);
    await audit(tx, `invoice.${decision}`, `${invoice.number ?? id}: ${customer.name}`);
    return presentInvoice(tx, invoice);
  });
}
