import { type NextRequest, NextResponse } from "next/server";
import { type CookieToSet, createAuthClient } from "@/server/accounts/auth/client";
import { currentApp } from "@/server/platform/app";
import { pagePolicy } from "@/server/platform/http/security-headers";

export const config = {
  runtime: "nodejs",
  // Only pages that have a sign-in. The API, OAuth, the callbacks and the simulators authenticate themselves, and a
  // shopper's pages get their headers from server/http/shopper-headers.ts.
  matcher: "/((?!api/|pay/|oauth/|\\.well-known/|callbacks|simulator/|_next/static/|icon.svg).*)",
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
  const renewed = await renewSignIn(request);
  const policy = pagePolicy({ nonce: btoa(crypto.randomUUID()), isCheckout: false });

  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from this request header.
  headers.set("Content-Security-Policy", policy);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  for (const { name, value, options } of renewed) response.cookies.set(name, value, options);
  return response;
}
