// Last tickets, sold during an outage that outlasts the payments that hold them.
import type { PaymentLink } from "@/lib/schemas/link";
import type { Payment } from "@/lib/schemas/payment";
import { open, press } from "@/scripts/check-package/shopper";
import { REAL_PROVIDERS } from "@/server/providers/real";
import type { Dice } from "./dice";
import type { MoodyProvider } from "./moody-provider";
import type { Shop } from "./shop";
import type { Market } from "./shoppers";
import { act, comeBack, openByApi, type Tab } from "./tabs";

const ORDER_BUTTON = /Continue to payment/;

/** The payment, or null if the link has nothing on sale. */
async function order(link: PaymentLink): Promise<Payment | null> {
  const page = await open(link.url);
  if (!/<form/.test(page.html)) return null;
  const { url } = await press(page, ORDER_BUTTON);
  return { id: url.split("/").at(-1), checkout_url: url } as Payment;
}

/**
 * Each link's first shopper is at the provider when its status calls go down, and pays. Their payments' time then runs
 * out, and a second shopper tries every link. Answers how many of those got a ticket too.
 */
export async function sellTicketsInOutage(
  count: number,
  { shops, deeds }: Market,
  providers: MoodyProvider[],
  dice: Dice,
  outlast: () => Promise<void>,
): Promise<number> {
  const firsts: { shop: Shop; link: PaymentLink; tab: Tab }[] = [];
  for (let index = 0; index < count; index++) {
    const shop = dice.pick(shops);
    const link = await shop.post<PaymentLink>("/payment_links", {
      name: "Last ticket",
      amount: 200_000 + index,
      stock: 1,
    });
    const payment = await order(link);
    const provider = REAL_PROVIDERS[index % REAL_PROVIDERS.length];
    if (!payment || !provider) throw new Error(`${link.url} sold nothing to its first shopper.`);
    firsts.push({ shop, link, tab: await openByApi(shop, payment, provider) });
    deeds.ticketsPaidInTime.add(payment.id);
  }

  for (const provider of providers) provider.spell = "provider_down";
  for (const { tab } of firsts) await comeBack(await act(tab, dice.pick(["pay", "pay_no_return"])));
  await outlast();
  let soldAgain = 0;
  for (const { shop, link } of firsts) {
    const payment = await order(link);
    // Its signed return needs no status call, so it sells during the outage.
    const fonepay = REAL_PROVIDERS.find(({ name }) => name === "fonepay");
    if (!payment || !fonepay) continue;
    await comeBack(await act(await openByApi(shop, payment, fonepay), "pay"));
    soldAgain++;
  }
  for (const provider of providers) provider.spell = null;
  return soldAgain;
}
