import { expiryTask } from "@/server/payments/expire";
import { pollTask } from "@/server/payments/poll";
import { refundTask } from "@/server/refunds/send";
import { deliveryTask } from "@/server/webhooks/deliver";
import type { Task } from "./task";

/** Among rows due at the same instant, earlier tasks run first: money is looked for before a payment expires. */
export const TASKS: Task[] = [pollTask, expiryTask, refundTask, deliveryTask];
