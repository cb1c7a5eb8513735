// A mobile carrier puts many shoppers behind one IP address, so a limit for each address alone would shut them all out.
import { parse as parseCookies } from "hono/utils/cookie";
import { looksLikeId } from "@/lib/ids";
import { clientNetwork } from "./client-ip";
import { type Counter, countUse, type Usage } from "./rate-limit";

/** A random id that a shopper's page gives a browser. It proves nothing, and only tells browsers apart. */
export const BROWSER_COOKIE = "bhuktani-browser";

export interface Shopper {
  network: string;
  browser?: string;
}

export interface ShopperLimit {
  bucket: string;
  perBrowser: number;
  perIp: number;
  windowMs: number;
}

export function shopperOf(headers: Pick<Headers, "get">): Shopper {
  const browser = parseCookies(headers.get("cookie") ?? "")[BROWSER_COOKIE];
  return { network: clientNetwork(headers), browser: browser && looksLikeId(browser) ? browser : undefined };
}

/**
 * Counts one use by a shopper. A browser that is past its own limit spends none of its neighbours' allowance, and neither
 * does a script without cookies. One that makes up cookies still meets the limit for its IP address.
 */
export async function countShopper(
  counter: Counter,
  { network, browser }: Shopper,
  { bucket, perBrowser, perIp, windowMs }: ShopperLimit,
): Promise<Usage> {
  const count = (who: string, max: number): Promise<Usage> =>
    countUse(counter, { bucket: `${bucket}:${network}:${who}`, max, windowMs });
  if (!browser) return count("no-cookie", perIp);
  const own = await count(`browser:${browser}`, perBrowser);
  return own.exceeded ? own : count("browsers", perIp);
}
