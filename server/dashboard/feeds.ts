import { paymentQuery } from "@/lib/schemas/payment";
import { deliveryQuery } from "@/lib/schemas/webhook";
import { listPayments } from "@/server/payments/queries";
import { requestLogFeeds } from "@/server/request-log/feeds";
import { listDeliveries } from "@/server/webhooks/deliveries";
import { feed } from "./feed";

/** The lists that refresh themselves. A page renders one's first state, and React Query asks for it again by name. */
export const FEEDS = {
  payments: feed("payments", paymentQuery, listPayments),
  deliveries: feed("deliveries", deliveryQuery, listDeliveries),
  ...requestLogFeeds,
};
