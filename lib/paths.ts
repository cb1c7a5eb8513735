import type { Scope } from "./mode";

/** Merchant and mode are in the address, so a tab left open can never act on the wrong one. */
export function dashboardPath({ merchantId, mode }: Scope, page = ""): string {
  return `/dashboard/${merchantId}/${mode}${page}`;
}

export function counterPath({ merchantId, mode }: Scope): string {
  return `/counter/${merchantId}/${mode}`;
}

/** Where a person sets up and manages their second factor. */
export const SECURITY_PATH = "/account/security";

export function checkoutPath(paymentId: string): string {
  return `/pay/${paymentId}`;
}

/** As short as can be, since an SMS is charged by its length. */
export function shortLinkPath(code: string): string {
  return `/s/${code}`;
}

/** Where a shopper stops a business's messages, by the code of one of them. */
export function stopPath(code: string): string {
  return `/pay/stop/${encodeURIComponent(code)}`;
}

export function linkPath(linkId: string): string {
  return `/pay/link/${linkId}`;
}

export function invoicePath(invoiceId: string): string {
  return `/pay/invoice/${invoiceId}`;
}

/** A customer's own page. */
export function portalPath(token: string): string {
  return `/pay/account/${token}`;
}

/** Leads to a customer's own page, but only in a browser that has paid from it. */
export function portalReturnPath(customerId: string): string {
  return `/pay/account/back/${customerId}`;
}

export function handoffPath(paymentId: string, attemptId: string): string {
  return `${checkoutPath(paymentId)}/attempts/${attemptId}`;
}

/** `id` is the attempt's, or the merchant's where a provider's return addresses are registered in advance. */
export function callbackPath(provider: string, id: string): string {
  return `/callbacks/${provider}/${id}`;
}

export function simulatorPath(provider: string, merchantId: string): string {
  return `/simulator/${provider}/${merchantId}`;
}

/** A `next` parameter, if it is a path on this site. Anything else would make sign-in an open redirect. */
export function ownPath(next: unknown): string {
  return typeof next === "string" && /^\/[\w-][\w/-]*$/.test(next) ? next : "/dashboard";
}

export function withNext(page: string, next: unknown): string {
  return next === undefined ? page : `${page}${page.includes("?") ? "&" : "?"}next=${ownPath(next)}`;
}
