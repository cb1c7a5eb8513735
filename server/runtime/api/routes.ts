import { AppError, notFound } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { signingKeyEndpoints } from "@/server/accounts/signing/endpoints";
import { paymentEndpoints } from "@/server/money/payments/endpoints";
import { payoutEndpoints } from "@/server/money/payouts/endpoints";
import { refundEndpoints } from "@/server/money/refunds/endpoints";
import { webhookEndpoints } from "@/server/notices/webhooks/endpoints";
import type { Endpoint } from "@/server/platform/api/endpoint";
import { eventEndpoints } from "@/server/platform/events/endpoints";
import { linkEndpoints } from "@/server/selling/links/endpoints";
import { sandboxEndpoints } from "@/server/testmode/sandbox/endpoints";

export const API_BASE = "/api/v1";

export const ENDPOINTS: Endpoint[] = [
  ...paymentEndpoints,
  ...refundEndpoints,
  ...linkEndpoints,
  ...payoutEndpoints,
  ...eventEndpoints,
  ...webhookEndpoints,
  ...signingKeyEndpoints,
  ...sandboxEndpoints,
];

const ROUTES = ENDPOINTS.map((endpoint) => {
  const [method, path = ""] = endpoint.route.split(" ");
  return { endpoint, method, pattern: new RegExp(`^${API_BASE}${path.replace("{id}", "([^/]+)")}/?$`) };
});

export function isPostEndpoint(pathname: string): boolean {
  return ROUTES.some(({ method, pattern }) => method === "POST" && pattern.test(pathname));
}

export function findEndpoint(method: string, pathname: string): { endpoint: Endpoint; id: string } {
  const onPath = ROUTES.filter(({ pattern }) => pattern.test(pathname));
  if (onPath.length === 0) throw new AppError("not_found", "No such route.");
  const route = onPath.find((candidate) => candidate.method === method);
  if (!route)
    throw new AppError(
      "method_not_allowed",
      `This route takes ${[...new Set(onPath.map((one) => one.method))].join(", ")}.`,
    );
  const id = route.pattern.exec(pathname)?.[1] ?? "";
  if (id && !looksLikeId(id)) throw notFound("object");
  return { endpoint: route.endpoint, id };
}
