// Most shoppers have one wallet, so the provider that a browser went to last is offered first, at every shop.

import { DAY } from "@/lib/dates";
import { readCookie, writeCookie } from "@/server/platform/http/cookies";
import { findProvider } from "@/server/providers/registry";

const COOKIE = "bhuktani-provider";
const REMEMBERED_FOR = 365 * DAY;

export async function rememberProvider(name: string): Promise<void> {
  if (!findProvider(name)) return;
  await writeCookie(COOKIE, name, { path: "/pay", lifeMs: REMEMBERED_FOR });
}

export function lastProvider(): Promise<string | undefined> {
  return readCookie(COOKIE);
}
