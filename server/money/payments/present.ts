import { SECOND } from "@/lib/dates";
import { type Amounts, sum } from "@/lib/money";
import { checkoutPath } from "@/lib/paths";
import type { Attempt, Payment } from "@/lib/schemas/payment";
import type { Refund } from "@/lib/schemas/refund";
import { heldOf } from "@/server/money/state/balance";
import type { AttemptRow, PaymentRow, RefundRow } from "@/server/money/state/rows";
import type { Tenant } from "@/server/platform/tenant";

/** All that is shown of a payment is known before it is stored. */
export type NewPaymentRow = Omit<
  PaymentRow,
  "canceled_at" | "reviewed_at" | "unreviewed" | "awaiting_provider" | "expiry_waits"
>;

export function amountsOf(row: PaymentRow): Amounts {
  return {
    price: row.amount,
    tax: row.tax_amount,
    service: row.service_charge,
    delivery: row.delivery_charge,
    total: row.total_amount,
  };
}

export function presentAttempt(row: AttemptRow): Attempt {
  return {
    id: row.id,
    payment_id: row.payment_id,
    provider: row.provider,
    status: row.status,
    amount: row.amount,
    amount_received: row.amount_received,
    provider_reference: row.provider_reference,
    provider_status: row.provider_status,
    failure_code: row.failure_code,
    fee: row.fee,
    refunded_amount: row.refunded_amount,
    provider_refunded: row.provider_refunded,
    // A form can be posted only once, so it is given out only once, when the attempt starts.
    next_action: row.status === "pending" && row.next_action?.type !== "form" ? row.next_action : null,
    needs_review: row.needs_review,
    created_at: row.created_at.toISOString(),
    paid_at: row.paid_at?.toISOString() ?? null,
  };
}

export function presentPayment(
  { app }: Tenant,
  { payment: row, attempts }: { payment: NewPaymentRow; attempts: AttemptRow[] },
): Payment {
  const customer = { name: row.customer_name, email: row.customer_email, phone: row.customer_phone };
  return {
    id: row.id,
    status: row.status,
    is_test: row.mode === "test",
    currency: "NPR",
    amount: row.amount,
    tax_amount: row.tax_amount,
    service_charge: row.service_charge,
    delivery_charge: row.delivery_charge,
    total_amount: row.total_amount,
    refunded_amount: row.refunded_amount,
    amount_received: sum(attempts, heldOf),
    amount_to_return: row.amount_to_return,
    review_reason: row.review_reason,
    description: row.description,
    reference: row.reference,
    customer: Object.values(customer).some(Boolean) ? customer : null,
    customer_id: row.customer_id,
    invoice_id: row.invoice_id,
    on_account: row.on_account,
    send_receipt: row.send_receipt,
    locale: row.locale,
    return_url: row.return_url,
    cancel_url: row.cancel_url,
    metadata: row.metadata,
    checkout_url: app.settings.url + checkoutPath(row.id),
    provider: row.provider,
    provider_reference: row.provider_reference,
    failure_code: row.failure_code,
    payment_link_id: row.payment_link_id,
    quantity: row.quantity,
    variant: row.variant,
    delivery_option: row.delivery_option,
    custom_fields: row.custom_fields,
    shipping_address: row.shipping_address,
    fulfillment_status: row.fulfillment_status,
    tracking: row.tracking,
    oversold: row.oversold,
    paid_late: row.paid_late,
    attempts: attempts.map(presentAttempt),
    created_at: row.created_at.toISOString(),
    expires_in: Math.round((row.expires_at.getTime() - row.created_at.getTime()) / SECOND),
    expires_at: row.expires_at.toISOString(),
    paid_at: row.paid_at?.toISOString() ?? null,
  };
}

export function presentRefund(row: RefundRow): Refund {
  return {
    id: row.id,
    payment_id: row.payment_id,
    attempt_id: row.attempt_id,
    status: row.status,
    is_test: row.mode === "test",
    currency: "NPR",
    amount: row.amount,
    reason: row.reason,
    provider: row.provider,
    provider_reference: row.provider_reference,
    failure_code: row.failure_code,
    failure_message: row.failure_message,
    created_at: row.created_at.toISOString(),
    completed_at: row.completed_at?.toISOString() ?? null,
  };
}
