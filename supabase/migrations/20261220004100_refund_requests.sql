-- A refund is stored before its provider is called, so it cannot commit with its idempotency key's answer.
-- It keeps the key itself, and a repeat after a crash finds it.
alter table public.refunds add column request_key text;

-- For "needs attention": payments whose merchant was never told.
create index deliveries_given_up on public.webhook_deliveries (merchant_id, mode, created_at)
  where status = 'failed' and event_type in ('payment.succeeded', 'payment.duplicate_paid');
