/** Sent with every answer. A page replaces the policy with its own. */
export function baseHeaders(publicUrl: string): Record<string, string> {
  return {
    "Content-Security-Policy":
      "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Frame-Options": "DENY",
    "X-Content-Type-Options": "nosniff",
    // A checkout's address is all that is needed to see it, so no other site learns the path.
    "Referrer-Policy": "strict-origin-when-cross-origin",
    ...(publicUrl.startsWith("https:") ? { "Strict-Transport-Security": "max-age=31536000" } : {}),
  };
}

// Browsers hold every redirect after a form to `form-action`, and providers redirect to hosts that they do not
// publish. So a checkout may post to any HTTPS host, and to loopback for simulators and local shops.
const CHECKOUT_FORM_TARGETS = "'self' https: http://127.0.0.1:* http://localhost:*";

export function pagePolicy({ nonce, isCheckout }: { nonce: string; isCheckout: boolean }): string {
  // React rebuilds server stack traces with eval, in development only.
  const evaluation = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${evaluation}`,
    "worker-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    `form-action ${isCheckout ? CHECKOUT_FORM_TARGETS : "'self'"}`,
    "frame-ancestors 'none'",
  ].join("; ");
}
