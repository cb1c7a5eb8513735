// A receipt is passed around, and an invoice's page leads to its receipts. So a payment never holds the link to the
// customer's own page. It holds a path that leads there only in the browser that pressed "Pay".
import { cookies } from "next/headers";
import { DAY, SECOND } from "@/lib/dates";
import { looksLikeId } from "@/lib/ids";
import { portalReturnPath } from "@/lib/paths";
import type { Payer } from "./find";

const COOKIE = "bhuktani-account";

export async function rememberToken({ tenant, customerId }: Payer, token: string): Promise<void> {
  (await cookies()).set(COOKIE, token, {
    path: portalReturnPath(customerId),
    httpOnly: true,
    sameSite: "lax",
    secure: tenant.app.settings.url.startsWith("https:"),
    maxAge: DAY / SECOND,
  });
}

export async function rememberedToken(): Promise<string | undefined> {
  const token = (await cookies()).getAll().find(({ name }) => name === COOKIE)?.value;
  return token && looksLikeId(token) ? token : undefined;
}
