// Most shoppers have one wallet, so the provider that a browser went to last is offered first, at every shop.
import { cookies } from "next/headers";
import { DAY, SECOND } from "@/lib/dates";
import { findProvider } from "@/server/providers/registry";

const COOKIE = "bhuktani-provider";
const REMEMBERED_FOR = 365 * DAY;

export async function rememberProvider(name: string): Promise<void> {
  if (!findProvider(name)) return;
  (await cookies()).set(COOKIE, name, {
    path: "/pay",
    maxAge: REMEMBERED_FOR / SECOND,
    httpOnly: true,
    sameSite: "lax",
  });
}

export async function lastProvider(): Promise<string | undefined> {
  return (await cookies()).getAll().find(({ name }) => name === COOKIE)?.value;
}
