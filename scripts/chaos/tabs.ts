// A shopper's browser: getting to a provider's page, pressing its buttons, and coming back.
import { SECOND } from "@/lib/dates";
import { callbackPath } from "@/lib/paths";
import type { Payment, StartedAttempt } from "@/lib/schemas/payment";
import { open, press } from "@/scripts/check-package/shopper";
import type { Provider } from "@/server/providers/provider";
import { Refused, type Shop } from "./shop";

/** A shopper with a provider's payment page open. */
export interface Tab {
  page: string;
  /** Where the shopper can know them: the attempt's id, and our own URL for it. */
  attempt?: { id: string; callback: string };
}

export const CHECKOUT_ERRORS = ["server_away", "provider_refused", "unexplained"] as const;
export type CheckoutError = (typeof CHECKOUT_ERRORS)[number];

/** The key of a request that died is held for a minute. No shopper waits that long: they press the button again. */
function startAttempt(shop: Shop, payment: Payment, provider: string): Promise<StartedAttempt> {
  return shop.post<StartedAttempt>(`/payments/${payment.id}/attempts`, { provider }).catch((error: unknown) => {
    if (error instanceof Refused && error.code === "idempotency_in_progress")
      return startAttempt(shop, payment, provider);
    throw error;
  });
}

/** Answers the URL of the provider's page. For a code, that is the bank's app which scans it. */
async function follow(shop: Shop, { provider, next_action: action }: StartedAttempt): Promise<string> {
  if (action.type === "qr")
    return (await open(`${shop.merchant.standIns[provider]}/scan?${new URLSearchParams({ code: action.payload })}`))
      .url;
  const init = action.type === "form" ? { method: "POST", body: new URLSearchParams(action.fields) } : {};
  return (await open(action.url, init)).url;
}

export async function openByApi(shop: Shop, payment: Payment, provider: Provider): Promise<Tab> {
  await shop.replacing;
  const [replacements, wasReplacing] = [shop.replacements, shop.isReplacing];
  const attempt = await startAttempt(shop, payment, provider.name);
  const { id } = attempt;
  try {
    return {
      page: await follow(shop, attempt),
      attempt: { id, callback: new URL(callbackPath(provider.name, id), payment.checkout_url).href },
    };
  } catch (error) {
    // The form was signed with a key that the provider has just withdrawn, so the shopper presses the button again.
    if (!wasReplacing && shop.replacements === replacements) throw error;
    return openByApi(shop, payment, provider);
  }
}

/** Answers the tab, or why the checkout did not lead there. `wasDisturbed` says whether a process or Postgres was away. */
export async function openByCheckout(
  shop: Shop,
  { id, checkout_url }: Payment,
  { label, method }: Provider,
  wasDisturbed: (since: number) => boolean,
): Promise<Tab | { error: CheckoutError; detail: string }> {
  const [since, replacements, wasReplacing] = [Date.now(), shop.replacements, shop.isReplacing];
  const isOurs = (url: string): boolean => new URL(url).origin === new URL(checkout_url).origin;
  try {
    const button = method ? { qr: "Scan to pay", card: "Pay by card" }[method] : `Pay with ${label}`;
    let page = await press(await open(checkout_url), new RegExp(`^${button}$`));
    if (method === "qr" && page.url.includes("/attempts/")) {
      // The page only draws the code, so its payload is read from the API.
      const { attempts } = await shop.insist<Payment>(`/payments/${id}/sync`);
      const shown = attempts.find((attempt) => page.url.endsWith(attempt.id));
      if (shown?.next_action) return { page: await follow(shop, { ...shown, next_action: shown.next_action }) };
    }
    if (page.url.includes("/attempts/")) page = await press(page, /^Continue/);
    if (!isOurs(page.url)) return { page: page.url };
    const isProviders = page.url.endsWith("notice=provider_error");
    return { error: isProviders ? "provider_refused" : "unexplained", detail: `The checkout led to ${page.url}.` };
  } catch (error) {
    const detail = String(error);
    if (wasDisturbed(since)) return { error: "server_away", detail };
    return { error: wasReplacing || shop.replacements !== replacements ? "provider_refused" : "unexplained", detail };
  }
}

/** Presses a button on the provider's page, and answers where it sends the browser. */
export async function act({ page }: Tab, action: string): Promise<string | null> {
  const response = await fetch(page, { method: "POST", body: new URLSearchParams({ action }), redirect: "manual" });
  await response.body?.cancel();
  if (response.status >= 400) throw new Error(`${page} answered ${action} with ${response.status}.`);
  return response.headers.get("location");
}

/** Comes back once. A shopper who meets an error page does not reload it. */
export async function comeBack(url: string | null | undefined): Promise<void> {
  if (!url) return;
  await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(30 * SECOND) })
    .then((response) => response.text())
    .catch(() => {});
}
