// What a release's database is filled with. Each payment's `reference` names its story, for the tests to find it by.
import { order } from "@/app/(shopper)/pay/link/[id]/actions";
import { DAY, HOUR, MINUTE } from "@/lib/dates";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { newVisitor } from "@/testing/visitor";

export const LIVE_PROVIDERS = ["esewa", "khalti", "connectips", "fonepay"];

/** Plays about ten days of a live shop. Answers the provider's pages that shoppers still have open, by story. */
export async function playLiveShop(shop, { markReviewed, receiver }) {
  const { providers } = shop.world;
  const openPages = {};
  const create = (reference, input = {}) =>
    shop.payment({ reference, amount: 50_000, customer: { name: "सीता Shrestha", phone: "9812345678" }, ...input });
  const press = async (attempt, action) => {
    const { location, page } = await actAtProvider(attempt, action);
    if (location && location !== page) await visit(location);
    return page;
  };
  const play = async (reference, provider, action, input = {}) => {
    const payment = await create(reference, input);
    return { ...payment, page: await press(await shop.attempt(payment, provider), action) };
  };
  const twice = async (reference) => {
    const payment = await create(reference);
    const attempts = [await shop.attempt(payment, "esewa"), await shop.attempt(payment, "khalti")];
    return { ...payment, attempts, page: await press(attempts[0], "pay") };
  };
  const atPortal = async (payment, action) => {
    await postForm(payment.page, { action });
    await shop.ok(`POST /payments/${payment.id}/sync`);
  };
  const refund = (payment, input = {}) => shop.ok("POST /refunds", { payment_id: payment.id, ...input });
  const complete = ({ id }) => shop.ok(`POST /refunds/${id}/complete`, { provider_reference: "TRANSFER-1" });

  await play("paid, unanswered for a week", "connectips", "pay_no_return");
  providers.connectips.interfere = () => new Response("down", { status: 503 });
  const refundedLater = await play("refunded on a later day", "esewa", "pay", { tax_amount: 6500 });
  await shop.passTime(8 * DAY);
  providers.connectips.interfere = null;
  await complete(await refund(refundedLater));

  for (const provider of LIVE_PROVIDERS) {
    await play(`paid at ${provider}`, provider, "pay", { tax_amount: 6500, delivery_charge: 10_000 });
    await play(`given up at ${provider}`, provider, "cancel");
  }
  await play("fee on the merchant", "connectips", "merchant_charge");
  await create("expired");
  await shop.ok(`POST /payments/${(await create("canceled")).id}/cancel`);
  await refund(await play("refunded by API", "khalti", "pay"));
  await complete(await refund(await play("refunded in part", "fonepay", "pay"), { amount: 12_345 }));
  await shop.ok(`POST /refunds/${(await refund(await play("refund withdrawn", "esewa", "pay"))).id}/cancel`);
  await atPortal(await play("refunded at the portal", "khalti", "pay"), "refund");
  await atPortal(await play("a part refunded at the portal", "esewa", "pay"), "refund_part");
  await atPortal(await play("returned before it was seen", "esewa", "pay_no_return"), "refund");
  await postForm((await play("refunded at the portal, unseen", "esewa", "pay")).page, { action: "refund" });

  await press((await twice("paid twice")).attempts[1], "pay");
  const givenBack = await twice("paid twice, given back");
  await press(givenBack.attempts[1], "pay");
  await refund(givenBack, { attempt_id: givenBack.attempts[1].id });
  const paidAgain = await twice("refunded at the portal, paid again");
  await atPortal(paidAgain, "refund");
  await press(paidAgain.attempts[1], "pay");
  const unwanted = await twice("refunded by the merchant, paid again");
  await complete(await refund(unwanted));
  await press(unwanted.attempts[1], "pay");

  for (const reference of ["paid late", "paid late, dealt with"]) {
    const payment = await create(reference);
    const attempt = await shop.attempt(payment);
    await shop.ok(`POST /payments/${payment.id}/cancel`);
    await press(attempt, "pay");
    if (reference.endsWith("dealt with")) await markReviewed(payment);
  }
  const link = await shop.ok("POST /payment_links", { name: "Tea", amount: 85_000, vat: true, stock: 2 });
  const { redirect } = await newVisitor().submit(order, { link: link.id });
  await press(await shop.attempt({ id: redirect.replace("/pay/", "") }), "pay");
  await shop.passTime(DAY + 2 * HOUR);

  openPages.stuck = (await play("stuck", "esewa", "ambiguous")).page;
  await play("another amount", "khalti", "underpay");
  await play("not credited", "connectips", "uncredited");
  await play("failed", "esewa", "cancel");
  await refund(await play("refund to pay by hand", "esewa", "pay"), { amount: 20_000 });
  await shop.passTime(MINUTE);

  // Nothing after this line has had its first poll, retry or delivery.
  const unsent = await play("refund in flight", "khalti", "pay");
  providers.khalti.interfere = () => new Response("down", { status: 503 });
  await refund(unsent);
  providers.khalti.interfere = null;
  receiver.respond = (response) => response.writeHead(500).end();
  await shop.passTime();
  await create("untouched");
  for (const provider of LIVE_PROVIDERS) {
    await play(`closed the tab at ${provider}`, provider, "pay_no_return");
    openPages[provider] = await openAtProvider(await shop.attempt(await create(`paying at ${provider}`), provider));
  }
  await play("webhook not yet sent", "esewa", "pay");
  return openPages;
}
