import { type NextRequest, NextResponse } from "next/server";
import { PAGE_PATH_HEADER } from "@/server/accounts/auth/page-path";
import { refreshSession } from "@/server/accounts/auth/refresh";
import { currentApp } from "@/server/platform/app";
import { clientNetwork } from "@/server/platform/http/client-ip";
import { pagePolicy } from "@/server/platform/http/security-headers";

export const config = {
  runtime: "nodejs",
  // Only the site's own pages. The API, OAuth, the callbacks and the simulators authenticate themselves, and a
  // shopper's pages get their headers from server/platform/http/shopper-headers.ts.
  matcher:
    "/((?!api/|pay/|s/|sw\\.js|oauth/|\\.well-known/|callbacks|simulator/|_next/static/|icons/|manifest\\.webmanifest|icon.svg).*)",
};

/** The pages that ask who is signed in. No other makes a call to Auth. */
const NEEDS_SESSION = /^\/(dashboard|counter|admin|account|invite|new-business|reset-password|sign-in\/code)(\/|$)/;

export async function middleware(request: NextRequest): Promise<NextResponse> {
  const { pathname } = request.nextUrl;
  // Pages cannot write cookies, so an expiring session is renewed here. Each page and action still checks who is asking.
  const renewed = NEEDS_SESSION.test(pathname)
    ? await refreshSession(currentApp(), request.cookies.getAll(), clientNetwork(request.headers))
    : [];
  for (const { name, value } of renewed) request.cookies.set(name, value);
  const policy = pagePolicy({ nonce: btoa(crypto.randomUUID()), isCheckout: false });

  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from this request header.
  headers.set("Content-Security-Policy", policy);
  if (request.method === "POST") headers.delete(PAGE_PATH_HEADER);
  else headers.set(PAGE_PATH_HEADER, pathname);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  for (const { name, value, options } of renewed) response.cookies.set(name, value, options);
  return response;
}
