import type { IncomingMessage, ServerResponse } from "node:http";
import { parse as parseCookies } from "hono/utils/cookie";
import { LOCALE_COOKIE, LOCALE_HEADER, localeCookie, pickLocale } from "@/lib/locale";
import { pagePolicy } from "./security-headers";

/** Gives a page below `/pay/` its policy and its language. A shopper has no sign-in, so is spared the middleware's cost. */
export function setShopperHeaders(request: IncomingMessage, response: ServerResponse): void {
  const url = URL.parse(request.url ?? "", "http://localhost");
  if (!url?.pathname.startsWith("/pay/")) return;
  const { headers } = request;
  const asked = url.searchParams.get("lang");
  const remembered = parseCookies(headers.cookie ?? "")[LOCALE_COOKIE];
  const locale = pickLocale(asked, remembered, new Headers({ "accept-language": headers["accept-language"] ?? "" }));
  const policy = pagePolicy({ nonce: btoa(crypto.randomUUID()), isCheckout: true });

  // Next reads the nonce for its own scripts from this request header.
  headers["content-security-policy"] = policy;
  headers[LOCALE_HEADER] = locale;
  response.setHeader("Content-Security-Policy", policy);
  if (asked !== null) response.setHeader("Set-Cookie", localeCookie(locale));
}
