import type { Payment } from "@/lib/schemas/payment";
import { progress } from "@/scripts/harness/command";
import { kitOf } from "@/scripts/harness/test-kits";
import type { Provider } from "@/server/providers/provider";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { type Bill, openBill } from "./bills";
import type { Dice } from "./dice";
import { HABIT_NAMES, type HabitName, habitNamed, type Visit } from "./habits";
import type { Deeds } from "./records";
import { Refused, type Shop } from "./shop";
import { type CheckoutError, openByApi, openByCheckout, type Tab } from "./tabs";
import type { Tally } from "./tally";

/** Dealt in turn, so that the shortest run has every habit. */
const CROWD = HABIT_NAMES.flatMap((name) => Array<HabitName>(habitNamed(name).share).fill(name));

/** The rest use their shop's own buttons. More would meet the checkout's limit for one IP address. */
const AT_HOSTED_CHECKOUT = 0.1;
const BILLED = 0.15;
/** Half by email, and half by SMS. */
const WANT_A_RECEIPT = 0.2;
const SHORT_LIFE_SECONDS = 6;
/** Above every amount that steers a simulator. */
const LEAST_PAISA = 100_000;

/** No two orders cost the same, so money put down to the wrong one shows. */
const priceOf = (order: number): number => LEAST_PAISA + order;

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

/** Answers the provider's page, or null if the checkout did not lead there. */
export async function visitCheckout(
  market: Market,
  shop: Shop,
  payment: Payment,
  provider: Provider,
): Promise<Tab | null> {
  const opened = await openByCheckout(shop, payment, provider, market.wasDisturbed);
  if ("page" in opened) {
    market.shoppers.add("used_hosted_checkout");
    return opened;
  }
  market.checkoutErrors.add(opened.error);
  if (opened.error === "unexplained") progress(`the hosted checkout failed with no fault to blame: ${opened.detail}`);
  return null;
}

async function openSale(shop: Shop, order: number, isShortLived: boolean, deeds: Deeds, dice: Dice): Promise<Bill> {
  const customer = dice.pick([{ email: `shopper-${order}@example.com` }, { phone: `98${41_000_000 + order}` }]);
  const send_receipt = dice.chance(WANT_A_RECEIPT);
  const payment = await shop.post<Payment>("/payments", {
    amount: priceOf(order),
    reference: `order-${order}`,
    expires_in: isShortLived ? SHORT_LIFE_SECONDS : null,
    customer,
    send_receipt,
  });
  if (send_receipt) deeds.contacts.set(payment.id, customer.email ?? customer.phone);
  return { payment, meanwhile: async () => {} };
}

/** Makes one order, and plays its shopper. Answers the payment's id. */
export async function playOrder(order: number, market: Market, dice: Dice): Promise<string> {
  const { shoppers, deeds } = market;
  const name = CROWD[order % CROWD.length] ?? "returns";
  const { needs, isNeverBilled, play } = habitNamed(name);
  const buttonsOf = (one: Provider): string[] | undefined => (needs ? kitOf(one.name).buttons[needs] : [""]);
  const shop = dice.pick(market.shops);
  const provider = dice.pick(REAL_PROVIDERS.filter(buttonsOf));
  const [isBilled, isShortLived] = [dice.chance(BILLED) && !isNeverBilled, name === "pays_after_expiry"];
  // These may rightly have no buttons left: an outage outlasts one, and another payment settles the other's invoice.
  const mayEndEarly = isShortLived || isBilled;
  const isHosted = dice.chance(AT_HOSTED_CHECKOUT) && !mayEndEarly;
  const { payment, meanwhile } = await (isBilled
    ? openBill(shop, order, priceOf(order), deeds, dice)
    : openSale(shop, order, isShortLived, deeds, dice));

  const openTab: Visit["openTab"] = async (how) => {
    const chosen = how === "anywhere" ? dice.pick(REAL_PROVIDERS) : provider;
    // The checkout chooses a code's provider itself, and shows one code for a payment however often it is asked.
    const needsOwnCode = chosen.method === "qr" && (needs !== undefined || how === "anywhere");
    const tab = isHosted && !needsOwnCode && how !== "by_api" && (await visitCheckout(market, shop, payment, chosen));
    // A shopper whom the checkout failed goes back to the shop's own buttons.
    return tab || openByApi(shop, payment, chosen);
  };
  const later: Visit["later"] = (action) => void market.afterwards.push(action);
  const playing = play(
    { payment, shop, dice, deeds, provider, openTab, later },
    dice.pick(buttonsOf(provider) ?? []),
  ).then(
    () => shoppers.add(name),
    (error: unknown) => {
      if (!(mayEndEarly && error instanceof Refused && error.code === "payment_not_payable")) throw error;
      shoppers.add("too_late_to_start");
    },
  );
  await Promise.all([playing, meanwhile()]);
  return payment.id;
}
