import { expiryTask } from "@/server/money/payments/expire";
import { pollTask } from "@/server/money/payments/poll";
import { refundTask } from "@/server/money/refunds/send";
import { alertTask } from "@/server/notices/alerts/compose";
import { messageTask } from "@/server/notices/messages/send";
import { deliveryTask } from "@/server/notices/webhooks/deliver";
import type { Task } from "@/server/platform/jobs/task";
import { statementTask } from "@/server/reports/statements/task";
import { billingTask } from "@/server/selling/billing/task";

/** Among rows due at the same instant, earlier tasks run first: money is looked for before a payment expires. */
export const TASKS: Task[] = [
  pollTask,
  expiryTask,
  refundTask,
  billingTask,
  statementTask,
  deliveryTask,
  alertTask,
  messageTask,
];
