import { setTimeout as delay } from "node:timers/promises";
import { SECOND } from "@/lib/dates";
import { callbackPath } from "@/lib/paths";
import type { Payment, StartedAttempt } from "@/lib/schemas/payment";
import { open, press } from "@/scripts/check-package/shopper";
import type { Provider } from "@/server/providers/provider";
import { REAL_PROVIDERS } from "@/server/providers/real";
import type { Dice } from "./dice";
import { Refused, type Shop } from "./shop";
import type { Tally } from "./tally";

/** Of every 20 shoppers, how many act so. */
const SHARES = {
  returns: 5,
  closes_tab: 4,
  returns_twice: 2,
  pays_twice: 2,
  pays_after_expiry: 1,
  pays_after_cancel: 1,
  cancels: 1,
  cancels_then_pays: 1,
  pays_after_giving_up: 1,
  returns_unpaid: 1,
  walks_away: 1,
};
export type Habit = keyof typeof SHARES;
export const HABITS = Object.keys(SHARES) as Habit[];
const CROWD = HABITS.flatMap((habit) => Array<Habit>(SHARES[habit]).fill(habit));

/** The rest use their shop's own buttons. More would meet the checkout's limit for one address. */
const AT_HOSTED_CHECKOUT = 0.1;
const SHORT_LIFE_SECONDS = 6;
/** Above every amount that steers a simulator. */
const LEAST_PAISA = 100_000;

/** A shopper with a provider's payment page open. */
interface Tab {
  page: string;
  /** Our own address for this attempt, where the shopper can know it. */
  callback: string | null;
}

interface Visit {
  payment: Payment;
  shop: Shop;
  dice: Dice;
  provider: Provider;
  /** Goes to a provider's page. */
  openTab(provider?: Provider, how?: "by_api"): Promise<Tab>;
}

/** The key of a request that died is held for a minute. No shopper waits that long: they press the button again. */
function startAttempt(shop: Shop, payment: Payment, provider: string): Promise<StartedAttempt> {
  return shop.post<StartedAttempt>(`/payments/${payment.id}/attempts`, { provider }).catch((error: unknown) => {
    if (error instanceof Refused && error.code === "idempotency_in_progress")
      return startAttempt(shop, payment, provider);
    throw error;
  });
}

async function byApi(shop: Shop, payment: Payment, { name }: Provider): Promise<Tab> {
  const { id, next_action } = await startAttempt(shop, payment, name);
  const init = next_action.type === "form" ? { method: "POST", body: new URLSearchParams(next_action.fields) } : {};
  const { url } = await open(next_action.url, init);
  return { page: url, callback: new URL(callbackPath(name, id), payment.checkout_url).href };
}

async function byCheckout({ checkout_url }: Payment, { label }: Provider): Promise<Tab> {
  const isOurs = (url: string): boolean => new URL(url).origin === new URL(checkout_url).origin;
  const next = await press(await open(checkout_url), new RegExp(`^Pay with ${label}`));
  const { url } = isOurs(next.url) ? await press(next, /^Continue/) : next;
  if (isOurs(url)) throw new Error("The checkout did not lead to the provider.");
  return { page: url, callback: null };
}

/** Presses a button on the provider's page, and answers where it sends the browser. */
async function act({ page }: Tab, action: "pay" | "pay_no_return" | "cancel"): Promise<string | null> {
  const response = await fetch(page, { method: "POST", body: new URLSearchParams({ action }), redirect: "manual" });
  await response.body?.cancel();
  if (response.status >= 400) throw new Error(`${page} answered ${action} with ${response.status}.`);
  return response.headers.get("location");
}

/** Comes back once. A shopper who meets an error page does not reload it. */
async function comeBack(address: string | null): Promise<void> {
  if (!address) return;
  await fetch(address, { redirect: "manual", signal: AbortSignal.timeout(30 * SECOND) })
    .then((response) => response.text())
    .catch(() => {});
}

const payAndReturn = async (tab: Tab): Promise<void> => comeBack(await act(tab, "pay"));
const payEitherWay = async (tab: Tab, dice: Dice): Promise<void> =>
  comeBack(await act(tab, dice.pick(["pay", "pay_no_return"] as const)));

const SCRIPTS: Record<Habit, (visit: Visit) => Promise<unknown>> = {
  returns: async ({ openTab }) => payAndReturn(await openTab()),
  closes_tab: async ({ openTab }) => act(await openTab(), "pay_no_return"),
  async returns_twice({ openTab }) {
    const address = await act(await openTab(), "pay");
    await Promise.all([comeBack(address), comeBack(address)]);
  },
  async pays_twice({ openTab, dice }) {
    const tabs = [await openTab(), await openTab(dice.pick(REAL_PROVIDERS))];
    await Promise.all(tabs.map((tab) => payEitherWay(tab, dice)));
  },
  async pays_after_expiry({ openTab, payment, dice }) {
    const tab = await openTab();
    await delay(Math.max(Date.parse(payment.expires_at) - Date.now(), 0) + dice.between(0, 2 * SECOND));
    await payEitherWay(tab, dice);
  },
  async pays_after_cancel({ openTab, shop, payment, dice }) {
    const tab = await openTab();
    await shop.post(`/payments/${payment.id}/cancel`);
    await payEitherWay(tab, dice);
  },
  cancels: async ({ openTab }) => comeBack(await act(await openTab(), "cancel")),
  async cancels_then_pays({ openTab, dice }) {
    await comeBack(await act(await openTab(), "cancel"));
    await payEitherWay(await openTab(dice.pick(REAL_PROVIDERS)), dice);
  },
  async pays_after_giving_up({ openTab, provider }) {
    const tab = await openTab(provider, "by_api");
    await comeBack(`${tab.callback}/failure`);
    await act(tab, "pay_no_return");
  },
  returns_unpaid: async ({ openTab, provider }) => comeBack((await openTab(provider, "by_api")).callback),
  walks_away: ({ openTab }) => openTab(),
};

/** Makes one order, and plays its shopper. Answers the payment's id. */
export async function playOrder(
  order: number,
  shops: Shop[],
  dice: Dice,
  shoppers: Tally<Habit | "too_late_to_start" | "used_hosted_checkout">,
): Promise<string> {
  const [shop, provider, habit] = [dice.pick(shops), dice.pick(REAL_PROVIDERS), dice.pick(CROWD)];
  const isHosted = dice.chance(AT_HOSTED_CHECKOUT);
  const payment = await shop.post<Payment>("/payments", {
    // No two orders cost the same, so money put down to the wrong one shows.
    amount: LEAST_PAISA + order,
    reference: `order-${order}`,
    expires_in: habit === "pays_after_expiry" ? SHORT_LIFE_SECONDS : null,
  });

  const openTab: Visit["openTab"] = async (chosen = provider, how) => {
    // Where a fault breaks the hosted checkout, the shopper goes back to the shop's own buttons.
    const hosted = isHosted && !how ? await byCheckout(payment, chosen).catch(() => null) : null;
    if (hosted) shoppers.add("used_hosted_checkout");
    return hosted ?? byApi(shop, payment, chosen);
  };
  try {
    await SCRIPTS[habit]({ payment, shop, dice, provider, openTab });
    shoppers.add(habit);
  } catch (error) {
    // An outage can outlast a short-lived payment.
    const isTooLate = habit === "pays_after_expiry" && error instanceof Refused && error.code === "payment_not_payable";
    if (!isTooLate) throw error;
    shoppers.add("too_late_to_start");
  }
  return payment.id;
}
