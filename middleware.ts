import { type NextRequest, NextResponse } from "next/server";
import { LOCALE_COOKIE, LOCALE_HEADER, localeCookie, pickLocale } from "@/lib/locale";
import { currentApp } from "@/server/app";
import { type CookieToSet, createAuthClient } from "@/server/auth/client";
import { pagePolicy } from "@/server/http/security-headers";

export const config = {
  runtime: "nodejs",
  // Pages only. The API, OAuth, the callbacks and the simulators authenticate themselves and set no cookie.
  matcher: "/((?!api/|oauth/|\\.well-known/|callbacks|simulator/|_next/static/|icon.svg).*)",
};

/** Pages cannot write cookies, so an expiring sign-in is renewed here. Each page and action still checks who is asking. */
async function renewSignIn(request: NextRequest): Promise<CookieToSet[]> {
  const renewed: CookieToSet[] = [];
  const auth = createAuthClient(currentApp(), {
    getAll: () => request.cookies.getAll(),
    setAll: (cookies) => void renewed.push(...cookies),
  });
  await auth.getSession();
  for (const { name, value } of renewed) request.cookies.set(name, value);
  return renewed;
}

export async function middleware(request: NextRequest): Promise<NextResponse> {
  const { pathname, searchParams } = request.nextUrl;
  const isCheckout = pathname.startsWith("/pay/");
  const renewed = isCheckout ? [] : await renewSignIn(request);
  const policy = pagePolicy({ nonce: btoa(crypto.randomUUID()), isCheckout });
  const locale = pickLocale(searchParams.get("lang"), request.cookies.get(LOCALE_COOKIE)?.value, request.headers);

  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from this request header.
  headers.set("Content-Security-Policy", policy);
  headers.set(LOCALE_HEADER, locale);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  for (const { name, value, options } of renewed) response.cookies.set(name, value, options);
  if (searchParams.has("lang")) response.headers.append("Set-Cookie", localeCookie(locale));
  return response;
}
