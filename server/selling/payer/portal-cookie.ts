// A receipt is passed around, and an invoice's page leads to its receipts. So a payment never holds the link to the
// customer's own page. It holds a path that leads there only in the browser that pressed "Pay".

import { DAY } from "@/lib/dates";
import { looksLikeId } from "@/lib/ids";
import { portalReturnPath } from "@/lib/paths";
import { readCookie, writeCookie } from "@/server/platform/http/cookies";
import type { Payer } from "./find";

const COOKIE = "bhuktani-account";

export async function rememberToken({ customerId }: Payer, token: string): Promise<void> {
  await writeCookie(COOKIE, token, { path: portalReturnPath(customerId), lifeMs: DAY });
}

export async function rememberedToken(): Promise<string | undefined> {
  const token = await readCookie(COOKIE);
  return token && looksLikeId(token) ? token : undefined;
}
