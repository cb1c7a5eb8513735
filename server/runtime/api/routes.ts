import { TrieRouter } from "hono/router/trie-router";
import { AppError, notFound } from "@/lib/errors";
import { looksLikeId } from "@/lib/ids";
import { signingKeyRoutes } from "@/server/accounts/signing/routes";
import { ledgerRoutes } from "@/server/money/ledger/routes";
import { paymentRoutes } from "@/server/money/payments/routes";
import { payoutRoutes } from "@/server/money/payouts/routes";
import { refundRoutes } from "@/server/money/refunds/routes";
import { messageRoutes } from "@/server/notices/messages/routes";
import { webhookRoutes } from "@/server/notices/webhooks/routes";
import type { ApiRoute, Method } from "@/server/platform/api/route";
import { eventRoutes } from "@/server/platform/events/routes";
import { reportRoutes } from "@/server/reports/summary/routes";
import { customerRoutes } from "@/server/selling/customers/routes";
import { invoiceRoutes } from "@/server/selling/invoices/routes";
import { linkRoutes } from "@/server/selling/links/routes";
import { orderRoutes } from "@/server/selling/orders/routes";
import { subscriptionRoutes } from "@/server/selling/subscriptions/routes";
import { sandboxRoutes } from "@/server/testmode/sandbox/routes";

export const API_BASE = "/api/v1";

export const ROUTES: ApiRoute[] = [
  ...paymentRoutes,
  ...orderRoutes,
  ...refundRoutes,
  ...ledgerRoutes,
  ...reportRoutes,
  ...linkRoutes,
  ...customerRoutes,
  ...invoiceRoutes,
  ...subscriptionRoutes,
  ...payoutRoutes,
  ...eventRoutes,
  ...webhookRoutes,
  ...messageRoutes,
  ...signingKeyRoutes,
  ...sandboxRoutes,
];

const router = new TrieRouter<ApiRoute>();
for (const apiRoute of ROUTES) {
  const [method = "", path = ""] = apiRoute.route.split(" ");
  router.add(method, API_BASE + path.replace("{id}", ":id"), apiRoute);
}

const METHODS: Method[] = ["POST", "GET", "PATCH", "DELETE"];

function match(method: string, pathname: string): { apiRoute: ApiRoute; id: string } | undefined {
  const [[first]] = router.match(method, pathname.replace(/\/$/, ""));
  return first && { apiRoute: first[0], id: String(first[1].id ?? "") };
}

export function isPostRoute(pathname: string): boolean {
  return match("POST", pathname) !== undefined;
}

export function findRoute(method: string, pathname: string): { apiRoute: ApiRoute; id: string } {
  const found = match(method, pathname);
  if (found?.id && !looksLikeId(found.id)) throw notFound("object");
  if (found) return found;
  const allowed = METHODS.filter((other) => match(other, pathname));
  if (allowed.length === 0) throw new AppError("not_found", "No such route.");
  throw new AppError("method_not_allowed", `This route takes ${allowed.join(", ")}.`);
}
