// For each count, something that really goes wrong, done from outside: the product has no such switch.

import type pg from "pg";
import type { Payment } from "@/lib/schemas/payment";
import type { Stack } from "@/scripts/harness/stack";
import { REAL_PROVIDERS } from "@/server/providers/real";
import type { Cluster } from "./cluster";
import type { Shop } from "./shop";
import { type Market, visitCheckout } from "./shoppers";

export interface Scene {
  db: pg.Client;
  cluster: Cluster;
  market: Market;
}

/** Before the first order, while the last tickets' providers are down, and when the faults have ended. */
export type Moment = "before" | "inOutage" | "after";
type Sabotage = Partial<Record<Moment, (scene: Scene) => unknown>>;

function trigger(name: string, when: string, body: string): (scene: Scene) => Promise<unknown> {
  return ({ db }) =>
    db.query(`
      create function private.${name}() returns trigger language plpgsql as $$ begin ${body}; return new; end $$;
      create trigger ${name} ${when} execute function private.${name}()`);
}

function slip(kind: Shop["slips"][number]): Sabotage {
  return { before: ({ market }) => market.shops.map(({ slips }) => slips.push(kind)) };
}

function loseMail({ mail }: Stack, isLost: (to: string) => boolean): void {
  const keep = mail.mails.push.bind(mail.mails);
  mail.mails.push = (...letters) => keep(...letters.filter(({ envelopeTo }) => !envelopeTo.some(isLost)));
}

const SABOTAGES = {
  /** No poll ever falls due. */
  lost: {
    before: trigger(
      "put_off_poll",
      "before insert or update on attempts for each row when (new.next_poll_at is not null)",
      "new.next_poll_at := now() + interval '10 years'",
    ),
  },
  /** A shop repeats an order under a new idempotency key. */
  double_counted: slip("forgets_keys"),
  /** Attempts that nobody paid are marked as paid. */
  false_successes: {
    after: ({ db }) =>
      db.query(`
        update attempts set status = 'succeeded', amount_received = amount, paid_at = now(), next_poll_at = null, failure_code = null
        where id = (select min(id) from attempts where not exists (
          select from attempts other where other.payment_id = attempts.payment_id and other.amount_received > 0))`),
  },
  /** One webhook in ten is marked as sent, and never is. */
  undelivered: {
    before: trigger(
      "drop_webhook",
      "before insert on webhook_deliveries for each row when (new.seq % 10 = 0)",
      "new.status := 'succeeded'; new.next_try_at := null",
    ),
  },
  /** One entry in ten is a paisa out. */
  ledger_mismatches: {
    before: trigger(
      "skew_entry",
      "before insert on ledger_entries for each row when (new.seq % 10 = 0)",
      "new.amount := new.amount + sign(new.amount)",
    ),
  },
  /** A ticket that has been paid for is put on sale again. */
  oversold_in_time: { inOutage: ({ db }) => db.query("update payment_links set stock = stock + 1") },
  /** The mail server takes the merchant's letters, and loses them. */
  untold: { before: ({ cluster }) => loseMail(cluster.stack, (to) => to.startsWith("owner")) },
  /** And the shoppers'. */
  wrong_receipts: { before: ({ cluster }) => loseMail(cluster.stack, (to) => to.startsWith("shopper")) },
  /** Invoice numbers jump. */
  misbilled: {
    before: trigger(
      "skip_number",
      "before update on private.invoice_counters for each row",
      "new.last_number := new.last_number + 1",
    ),
  },
  /** Open attempts and customers lose their due times. */
  restless: {
    after: ({ db }) =>
      db.query(
        "update attempts set next_poll_at = null where status = 'pending'; update customers set next_work_at = null",
      ),
  },
  /** A proxy changes some webhooks on their way. */
  bad_signatures: slip("garbles_webhooks"),
  /** A process ends, and not by the plan. */
  unplanned_exits: { before: ({ cluster }) => cluster.members[0]?.kill("unplanned") },
  /** The checkout breaks while nothing is away. */
  unexplained_checkout_errors: {
    async before(scene) {
      const [[shop], [provider]] = [scene.market.shops, REAL_PROVIDERS];
      if (!shop || !provider) throw new Error("There is nowhere to shop.");
      const payment = await shop.post<Payment>("/payments", { amount: 100_000 });
      await trigger("break_checkout", "before insert on attempts for each row", "raise 'broken'")(scene);
      await visitCheckout(scene.market, shop, payment, provider);
      await scene.db.query("drop function private.break_checkout cascade");
    },
  },
} satisfies Record<string, Sabotage>;

export type Count = keyof typeof SABOTAGES;
export const COUNTS = Object.keys(SABOTAGES) as Count[];

export async function sabotage(counts: Count[], moment: Moment, scene: Scene): Promise<void> {
  for (const count of counts) await (SABOTAGES[count] as Sabotage)[moment]?.(scene);
}
