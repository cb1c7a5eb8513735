import type { IncomingMessage, ServerResponse } from "node:http";
import { parse as parseCookies } from "hono/utils/cookie";
import { randomText } from "@/lib/ids";
import { LOCALE_COOKIE, LOCALE_HEADER, localeCookie, pickLocale } from "@/lib/locale";
import { pagePolicy } from "./security-headers";
import { BROWSER_COOKIE } from "./shopper-limit";

const PICTURE = /^\/pay\/logo\/|\.(?:png|webp)$/;

/** Gives a page below `/pay/` its policy, its language and its browser's id. A shopper has no sign-in, so is spared the middleware's cost. */
export function setShopperHeaders(request: IncomingMessage, response: ServerResponse): void {
  const url = URL.parse(request.url ?? "", "http://localhost");
  if (!url?.pathname.startsWith("/pay/")) return;
  const { headers } = request;
  const asked = url.searchParams.get("lang");
  const cookies = parseCookies(headers.cookie ?? "");
  const remembered = cookies[LOCALE_COOKIE];
  const locale = pickLocale(asked, remembered, new Headers({ "accept-language": headers["accept-language"] ?? "" }));
  const policy = pagePolicy({ nonce: btoa(crypto.randomUUID()), isCheckout: true });

  // Next reads the nonce for its own scripts from this request header.
  headers["content-security-policy"] = policy;
  headers[LOCALE_HEADER] = locale;
  response.setHeader("Content-Security-Policy", policy);
  if (asked !== null) response.appendHeader("Set-Cookie", localeCookie(locale));
  // Not with a picture, which a shared cache may keep and hand to everyone.
  if (!cookies[BROWSER_COOKIE] && !PICTURE.test(url.pathname)) {
    response.appendHeader("Set-Cookie", `${BROWSER_COOKIE}=${randomText(16)}; Path=/pay; SameSite=Lax; HttpOnly`);
  }
}
