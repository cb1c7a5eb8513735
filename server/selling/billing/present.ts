import { isProvisional } from "@/lib/calendar";
import { invoicePath, portalPath } from "@/lib/paths";
import type { Customer } from "@/lib/schemas/customer";
import type { Invoice } from "@/lib/schemas/invoice";
import type { Plan, Subscription } from "@/lib/schemas/subscription";
import type { Tenant } from "@/server/platform/tenant";
import type { CustomerRow, InvoiceRow, PlanRow, SubscriptionRow } from "./state/rows";

export function presentCustomer({ app }: Tenant, row: CustomerRow): Customer {
  return {
    id: row.id,
    is_test: row.mode === "test",
    name: row.name,
    phone: row.phone,
    email: row.email,
    reference: row.reference,
    group: row.group_name,
    locale: row.locale,
    metadata: row.metadata,
    archived: row.archived,
    amount_due: row.amount_due,
    credit: row.credit,
    portal_url: app.settings.url + portalPath(row.portal_token),
    created_at: row.created_at.toISOString(),
  };
}

export function presentInvoice({ app }: Tenant, row: InvoiceRow): Invoice {
  return {
    id: row.id,
    is_test: row.mode === "test",
    currency: "NPR",
    customer_id: row.customer_id,
    number: row.number,
    status: row.status,
    overdue: row.overdue,
    lines: row.lines,
    memo: row.memo,
    tax_amount: row.tax_amount,
    total_amount: row.total_amount,
    late_fee: row.late_fee,
    late_fee_rule: row.late_fee_rule,
    late_fee_waived: row.late_fee_waived,
    amount_forgiven: row.amount_forgiven,
    amount_paid: row.amount_paid,
    amount_due: row.amount_due,
    due_date: row.due_date,
    billing_month: row.billing_month,
    subscription_id: row.subscription_id,
    period_start: row.period_start,
    period_end: row.period_end,
    service_start: row.service_start,
    service_end: row.service_end,
    provisional: row.provisional,
    tax_invoice_number: row.tax_invoice_number,
    metadata: row.metadata,
    url: app.settings.url + invoicePath(row.id),
    created_at: row.created_at.toISOString(),
    issued_at: row.issued_at?.toISOString() ?? null,
    paid_at: row.paid_at?.toISOString() ?? null,
  };
}

export function presentPlan(row: PlanRow): Plan {
  return {
    id: row.id,
    is_test: row.mode === "test",
    currency: "NPR",
    name: row.name,
    amount: row.amount,
    calendar: row.calendar,
    interval_months: row.interval_months,
    kind: row.kind,
    days_until_due: row.days_until_due,
    late_fee: row.late_fee,
    vat_rate: row.vat_rate,
    skip_months: row.skip_months,
    archived: row.archived,
    created_at: row.created_at.toISOString(),
  };
}

export function presentSubscription(row: SubscriptionRow, { calendar }: Pick<PlanRow, "calendar">): Subscription {
  return {
    id: row.id,
    is_test: row.mode === "test",
    customer_id: row.customer_id,
    plan_id: row.plan_id,
    next_plan_id: row.next_plan_id,
    status: row.status,
    start_date: row.start_date,
    trial_end: row.trial_end,
    discount: row.discount,
    paid_through: row.paid_through,
    next_invoice_date: row.next_invoice_date,
    provisional: calendar === "bs" && row.next_invoice_date !== null && isProvisional(row.next_invoice_date),
    cancel_at_period_end: row.cancel_at_period_end,
    metadata: row.metadata,
    created_at: row.created_at.toISOString(),
    paused_at: row.paused_at?.toISOString() ?? null,
    canceled_at: row.canceled_at?.toISOString() ?? null,
  };
}
