// What shoppers, merchants and providers do to one payment.

import { setTimeout as delay } from "node:timers/promises";
import { MINUTE, SECOND } from "@/lib/dates";
import type { Payment } from "@/lib/schemas/payment";
import type { Refund } from "@/lib/schemas/refund";
import { kitOf } from "@/scripts/harness/test-kits";
import type { Provider } from "@/server/providers/provider";
import type { TestKit } from "@/server/providers/test-kit";
import type { Dice } from "./dice";
import type { Deeds } from "./records";
import { Refused, type Shop } from "./shop";
import { act, comeBack, type Tab } from "./tabs";

export interface Visit {
  payment: Payment;
  shop: Shop;
  dice: Dice;
  deeds: Deeds;
  provider: Provider;
  /** Goes to the page of the visit's provider, or of any. */
  openTab(how?: "by_api" | "anywhere"): Promise<Tab>;
  /** Leaves something for the provider to do once the storm is over. */
  later(action: () => Promise<unknown>): void;
}

interface Habit {
  /** Of the crowd. */
  share: number;
  /** The kind of button that it presses. A provider that has none cannot do it. */
  needs?: keyof TestKit["buttons"];
  /** It makes no sense on a customer's account, where any amount counts and the expiry cannot be chosen. */
  isNeverBilled?: true;
  play(visit: Visit, button: string): Promise<unknown>;
}

const payAndReturn = async (tab: Tab, button = "pay"): Promise<void> => comeBack(await act(tab, button));
const payEitherWay = (tab: Tab, dice: Dice): Promise<void> => payAndReturn(tab, dice.pick(["pay", "pay_no_return"]));

/** Presses Re-check until the payment is as wanted. */
async function syncUntil({ shop, payment }: Visit, isReady: (payment: Payment) => boolean): Promise<Payment> {
  for (const deadline = Date.now() + 3 * MINUTE; Date.now() < deadline; await delay(SECOND)) {
    const synced = await shop
      .post<Payment>(`/payments/${payment.id}/sync`)
      .catch(unlessRefused("idempotency_in_progress"));
    if (synced && isReady(synced)) return synced;
  }
  throw new Error(`${payment.id} did not settle in three minutes of re-checks.`);
}

/** Refunds all of an attempt. One that is the merchant's to pay is paid from its pocket. */
async function giveBack({ shop, payment, deeds }: Visit, attempt_id?: string): Promise<void> {
  const refund = await shop.insist<Refund>("/refunds", { payment_id: payment.id, attempt_id });
  if (refund.status !== "requires_action") return;
  deeds.paidBack.set(refund.attempt_id, refund.amount);
  await shop
    .insist(`/refunds/${refund.id}/complete`, { provider_reference: "POCKET" })
    .catch(unlessRefused("refund_not_open"));
}

/** For a step whose first try went through though its answer was lost. The judge sees whether it did. */
function unlessRefused(code: string): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Refused && error.code === code)) throw error;
  };
}

/** At once, or long after the payment. */
function nowOrLater({ dice, later }: Visit, action: () => Promise<unknown>): Promise<unknown> {
  return dice.chance(0.5) ? action() : Promise.resolve(later(action));
}

const HABITS = {
  returns: { share: 5, play: async ({ openTab }) => payAndReturn(await openTab()) },
  closes_tab: { share: 4, play: async ({ openTab }) => act(await openTab(), "pay_no_return") },
  returns_twice: {
    share: 2,
    async play({ openTab }) {
      const url = await act(await openTab(), "pay");
      await Promise.all([comeBack(url), comeBack(url)]);
    },
  },
  pays_twice: {
    share: 2,
    async play(visit) {
      const tabs = [await visit.openTab(), await visit.openTab("anywhere")];
      await Promise.all(tabs.map((tab) => payEitherWay(tab, visit.dice)));
      if (visit.dice.chance(0.5)) return;
      const { attempts } = await syncUntil(visit, ({ attempts }) =>
        attempts.some(({ status }) => status === "duplicate"),
      );
      await giveBack(visit, attempts.find(({ status }) => status === "duplicate")?.id);
    },
  },
  pays_one_code_twice: {
    share: 1,
    needs: "payAgain",
    async play(visit, button) {
      const tab = await visit.openTab();
      await act(tab, "pay");
      await nowOrLater(visit, () => act(tab, button));
    },
  },
  pays_after_expiry: {
    share: 1,
    isNeverBilled: true,
    async play({ openTab, payment, dice }) {
      const tab = await openTab();
      await delay(Math.max(Date.parse(payment.expires_at) - Date.now(), 0) + dice.between(0, 2 * SECOND));
      await payEitherWay(tab, dice);
    },
  },
  pays_after_cancel: {
    share: 1,
    async play({ openTab, shop, payment, dice }) {
      const tab = await openTab();
      await shop.post(`/payments/${payment.id}/cancel`);
      await payEitherWay(tab, dice);
    },
  },
  cancels: { share: 1, play: async ({ openTab }) => payAndReturn(await openTab(), "cancel") },
  cancels_then_pays: {
    share: 1,
    async play({ openTab, dice }) {
      await payAndReturn(await openTab(), "cancel");
      await payEitherWay(await openTab("anywhere"), dice);
    },
  },
  pays_after_giving_up: {
    share: 1,
    async play({ openTab }) {
      const tab = await openTab("by_api");
      await comeBack(`${tab.attempt?.callback}/failure`);
      await act(tab, "pay_no_return");
    },
  },
  returns_unpaid: { share: 1, play: async ({ openTab }) => comeBack((await openTab("by_api")).attempt?.callback) },
  walks_away: { share: 1, play: ({ openTab }) => openTab() },
  pays_another_amount: {
    share: 2,
    needs: "underpay",
    isNeverBilled: true,
    async play(visit, button) {
      const { shop, payment, deeds, dice } = visit;
      const tab = await visit.openTab("by_api");
      await payAndReturn(tab, button);
      const decision = dice.pick(["accept", "give_back", "wait"]);
      if (decision === "wait") return;
      await syncUntil(visit, ({ amount_received }) => amount_received > 0);
      if (decision === "give_back") return giveBack(visit);
      deeds.accepted.add(tab.attempt?.id ?? "");
      await shop.insist(`/payments/${payment.id}/accept`).catch(unlessRefused("payment_not_acceptable"));
    },
  },
  gets_stuck: {
    share: 2,
    needs: "stick",
    async play(visit, button) {
      const tab = await visit.openTab();
      await payAndReturn(tab, button);
      const ending = visit.dice.pick(["complete", "never", ...(kitOf(visit.provider.name).buttons.takeBack ?? [])]);
      if (ending !== "never") await nowOrLater(visit, () => act(tab, ending));
    },
  },
  is_reversed: {
    share: 2,
    needs: "takeBack",
    async play(visit, button) {
      const tab = await visit.openTab();
      await payEitherWay(tab, visit.dice);
      await nowOrLater(visit, () => act(tab, button));
    },
  },
  is_reversed_and_pays_again: {
    share: 1,
    needs: "takeBack",
    async play(visit, button) {
      const [first, second] = [await visit.openTab(), await visit.openTab("anywhere")];
      await payAndReturn(first);
      await nowOrLater(visit, () => act(first, button));
      await payEitherWay(second, visit.dice);
    },
  },
  is_refunded_in_part_at_the_portal: {
    share: 1,
    needs: "refundPart",
    async play(visit, button) {
      const tab = await visit.openTab();
      await payEitherWay(tab, visit.dice);
      await nowOrLater(visit, () => act(tab, button));
    },
  },
  is_refunded_by_the_shop: {
    share: 2,
    async play(visit) {
      await payAndReturn(await visit.openTab());
      await syncUntil(visit, ({ status }) => status === "succeeded");
      visit.deeds.refunded.add(visit.payment.id);
      await giveBack(visit);
    },
  },
} satisfies Record<string, Habit>;

export type HabitName = keyof typeof HABITS;
export const HABIT_NAMES = Object.keys(HABITS) as HabitName[];

export function habitNamed(name: HabitName): Habit {
  return HABITS[name];
}
