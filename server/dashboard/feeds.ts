import { pageQuery } from "@/lib/schemas/list";
import { refundQuery } from "@/lib/schemas/refund";
import { deliveryQuery } from "@/lib/schemas/webhook";
import { listAudit } from "@/server/audit/queries";
import { listLinks } from "@/server/links/queries";
import { listPayouts } from "@/server/payouts/payouts";
import { listRefunds } from "@/server/refunds/queries";
import { requestLogFeeds } from "@/server/request-log/feeds";
import { listDeliveries } from "@/server/webhooks/deliveries";
import { feed } from "./feed";
import { listTransactions, transactionQuery } from "./transactions";

/** The lists that refresh themselves. A page renders one's first state, and React Query asks for it again by name. */
export const FEEDS = {
  payments: feed("payments", transactionQuery, listTransactions),
  links: feed("links", pageQuery, listLinks),
  audit: feed("audit", pageQuery, listAudit),
  refunds: feed("refunds", refundQuery, listRefunds),
  payouts: feed("payouts", pageQuery, listPayouts),
  deliveries: feed("deliveries", deliveryQuery, listDeliveries),
  ...requestLogFeeds,
};
