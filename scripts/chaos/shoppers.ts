import type { Payment } from "@/lib/schemas/payment";
import { progress } from "@/scripts/harness/command";
import { kitOf } from "@/scripts/harness/test-kits";
import type { Provider } from "@/server/providers/provider";
import { REAL_PROVIDERS } from "@/server/providers/real";
import type { Dice } from "./dice";
import { HABIT_NAMES, type HabitName, habitNamed, type Visit } from "./habits";
import type { Deeds } from "./records";
import { Refused, type Shop } from "./shop";
import { type CheckoutError, openByApi, openByCheckout } from "./tabs";
import type { Tally } from "./tally";

/** Dealt in turn, so that the shortest run has every habit. */
const CROWD = HABIT_NAMES.flatMap((name) => Array<HabitName>(habitNamed(name).share).fill(name));

/** The rest use their shop's own buttons. More would meet the checkout's limit for one IP address. */
const AT_HOSTED_CHECKOUT = 0.1;
const SHORT_LIFE_SECONDS = 6;
/** Above every amount that steers a simulator. */
const LEAST_PAISA = 100_000;

/** What all the orders of a run share. */
export interface Market {
  shops: Shop[];
  deeds: Deeds;
  shoppers: Tally<HabitName | "too_late_to_start" | "used_hosted_checkout">;
  checkoutErrors: Tally<CheckoutError>;
  /** What providers do once the storm is over. */
  afterwards: (() => Promise<unknown>)[];
  wasDisturbed(since: number): boolean;
}

/** Makes one order, and plays its shopper. Answers the payment's id. */
export async function playOrder(order: number, market: Market, dice: Dice): Promise<string> {
  const { shoppers, deeds } = market;
  const name = CROWD[order % CROWD.length] ?? "returns";
  const { needs, play } = habitNamed(name);
  const buttonsOf = (one: Provider): string[] | undefined => (needs ? kitOf(one.name).buttons[needs] : [""]);
  const shop = dice.pick(market.shops);
  const provider = dice.pick(REAL_PROVIDERS.filter(buttonsOf));
  const isHosted = dice.chance(AT_HOSTED_CHECKOUT);
  const payment = await shop.post<Payment>("/payments", {
    // No two orders cost the same, so money put down to the wrong one shows.
    amount: LEAST_PAISA + order,
    reference: `order-${order}`,
    expires_in: name === "pays_after_expiry" ? SHORT_LIFE_SECONDS : null,
  });

  const openTab: Visit["openTab"] = async (how) => {
    const chosen = how === "anywhere" ? dice.pick(REAL_PROVIDERS) : provider;
    // A payment that lives for seconds may rightly have no buttons left.
    // The checkout chooses a code's provider itself, and shows one code for a payment however often it is asked.
    const needsOwnCode = chosen.method === "qr" && (needs !== undefined || how === "anywhere");
    if (!isHosted || needsOwnCode || how === "by_api" || name === "pays_after_expiry")
      return openByApi(shop, payment, chosen);
    const opened = await openByCheckout(shop, payment, chosen, market.wasDisturbed);
    if ("page" in opened) {
      shoppers.add("used_hosted_checkout");
      return opened;
    }
    market.checkoutErrors.add(opened.error);
    if (opened.error === "unexplained") progress(`the hosted checkout failed with no fault to blame: ${opened.detail}`);
    // The shopper goes back to the shop's own buttons.
    return openByApi(shop, payment, chosen);
  };
  try {
    const later: Visit["later"] = (action) => void market.afterwards.push(action);
    await play({ payment, shop, dice, deeds, provider, openTab, later }, dice.pick(buttonsOf(provider) ?? []));
    shoppers.add(name);
  } catch (error) {
    // An outage can outlast a short-lived payment.
    const isTooLate = name === "pays_after_expiry" && error instanceof Refused && error.code === "payment_not_payable";
    if (!isTooLate) throw error;
    shoppers.add("too_late_to_start");
  }
  return payment.id;
}
