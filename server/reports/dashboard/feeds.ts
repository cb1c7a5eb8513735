import { invoiceSearch } from "@/lib/schemas/billing-pages";
import { pageQuery } from "@/lib/schemas/list";
import { messageQuery } from "@/lib/schemas/message";
import { refundQuery } from "@/lib/schemas/refund";
import { requestLogQuery } from "@/lib/schemas/request-log";
import { deliveryQuery } from "@/lib/schemas/webhook";
import { listPayouts } from "@/server/money/payouts/payouts";
import { listRefunds } from "@/server/money/refunds/queries";
import { listLog } from "@/server/notices/messages/queries";
import { listDeliveries } from "@/server/notices/webhooks/deliveries";
import { listAudit } from "@/server/platform/audit/queries";
import { listRequests } from "@/server/platform/request-log/queries";
import { searchInvoices } from "@/server/reports/dues/invoices";
import { listLinks } from "@/server/selling/links/queries";
import { entryQuery, listPeriodEntries } from "./entries";
import { feed } from "./feed";
import { totalEntries, totalPayments, totalRefunds } from "./totals";
import { listTransactions, transactionQuery } from "./transactions";
import { withOrders } from "./with-orders";

/** The lists that refresh themselves. A page renders one's first state, and React Query asks for it again by name. */
export const FEEDS = {
  payments: feed(
    "payments",
    transactionQuery,
    async (tenant, query) => withOrders(tenant, await listTransactions(tenant, query)),
    totalPayments,
  ),
  ledger: feed("ledger", entryQuery, listPeriodEntries, totalEntries),
  links: feed("links", pageQuery, listLinks),
  invoices: feed("invoices", invoiceSearch, searchInvoices),
  audit: feed("audit", pageQuery, listAudit),
  refunds: feed(
    "refunds",
    refundQuery,
    async (tenant, query) => withOrders(tenant, await listRefunds(tenant, query)),
    totalRefunds,
  ),
  payouts: feed("payouts", pageQuery, listPayouts),
  deliveries: feed("deliveries", deliveryQuery, listDeliveries),
  messages: feed("messages", messageQuery, listLog),
  requests: feed("requests", requestLogQuery, listRequests),
};
