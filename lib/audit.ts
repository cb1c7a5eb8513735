import type { Language, Phrase } from "./language/language";
import { humanize } from "./text";

export interface AuditEntry {
  id: string;
  actor_kind: "user" | "api_key" | "cli" | "admin" | "system";
  actor: string;
  action: string;
  subject: string;
  created_at: string;
}

/** Those that only a developer or a gateway's admin takes are shown by their own names. */
const ACTIONS: Partial<Record<string, Phrase>> = {
  "business.changed": "Business changed",
  "business.second_factor_required": "Two-step sign-in made required",
  "business.second_factor_made_optional": "Two-step sign-in made optional",
  "channel.removed": "Channel removed",
  "channel.saved": "Channel saved",
  "credentials.deleted": "Credentials deleted",
  "credentials.retired": "Credentials retired",
  "credentials.saved": "Credentials saved",
  "invitation.created": "Invitation created",
  "invitation.revoked": "Invitation revoked",
  "key.created": "Key created",
  "key.revoked": "Key revoked",
  "key.rolled": "Key rolled",
  "key.signature_required": "Signatures made required",
  "key.signature_made_optional": "Signatures made optional",
  "member.joined": "Member joined",
  "member.changed": "Member changed",
  "member.removed": "Member removed",
  "member.second_factor_added": "Two-step sign-in turned on",
  "member.second_factor_removed": "Two-step sign-in turned off",
  "member.second_factor_replaced": "Two-step sign-in moved to a new phone",
  "member.recovery_codes_renewed": "Recovery codes renewed",
  "member.recovery_code_used": "Recovery code used",
  "payment.accepted": "Payment accepted",
  "payment.marked_paid": "Payment marked paid",
  "payment.marked_not_paid": "Payment marked not paid",
  "payment.recorded": "Payment recorded",
  "payment.undone": "Payment undone",
  "billing.changed": "Reminders changed",
  "customer.imported": "Customers imported",
  "customer.link_replaced": "Customer's link replaced",
  "invoice.issued_to_group": "Group invoiced",
  "invoice.voided": "Invoice voided",
  "invoice.written_off": "Invoice written off",
  "invoice.late_fee_waived": "Late fee waived",
  "plan.changed": "Plan changed",
  "subscription.started_for_group": "Group put on a plan",
  "subscription.changed": "Subscription changed",
  "subscription.paused": "Subscription paused",
  "subscription.resumed": "Subscription resumed",
  "subscription.canceled": "Subscription canceled",
  "fee_rate.changed": "Fee rate changed",
  "statement.uploaded": "Statement uploaded",
  "statement.removed": "Statement removed",
  "statement.explained": "Difference explained",
  "statement.matched": "Suggested match accepted",
  "statement.unmatched": "Match taken back",
  "provider.switched_on": "Provider switched on",
  "provider.switched_off": "Provider switched off",
  "recipient.added": "Recipient added",
  "recipient.changed": "Recipient changed",
  "recipient.confirmed": "Recipient confirmed",
  "recipient.removed": "Recipient removed",
  "refund.created": "Refund created",
  "refund.completed": "Refund completed",
  "refund.canceled": "Refund canceled",
  "signing_key.created": "Signing key created",
  "signing_key.deleted": "Signing key deleted",
};

export function nameAction(t: Language, action: string): string {
  const phrase = ACTIONS[action];
  return phrase ? t(phrase) : humanize(action.replace(".", " "));
}
