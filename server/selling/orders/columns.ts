// What a query of `payments` can add about each. These take no parameters, so that a compiled query can use them.
import { sql } from "kysely";
import type { Paisa } from "@/lib/money";

/** Giving back a second payment leaves the sale as it is, so only a refund of the attempt that paid counts. */
export const REFUNDING = sql<Paisa>`case when payments.paid_at is null then 0 else (
  select coalesce(sum(refunds.amount), 0)::bigint from attempts join refunds on refunds.attempt_id = attempts.id
  where attempts.payment_id = payments.id and attempts.status = 'succeeded'
    and refunds.status in ('pending', 'requires_action')) end`;

/** A delivery option with no address is a pickup, unless its link says that it is not, and only asked for none. */
export const IS_PICKUP = sql<boolean>`(payments.delivery_option is not null and payments.shipping_address is null
  and not exists (
    select from payment_links, unnest(delivery_options) offered
    where payment_links.id = payments.payment_link_id
      and offered @> jsonb_build_object('name', payments.delivery_option, 'pickup', false)))`;
