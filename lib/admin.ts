import type { ChannelKind, MessageStatus } from "./schemas/message";
import type { Delivery } from "./schemas/webhook";

export type AdminDelivery = Delivery & { merchant_name: string };

export interface AdminMerchant {
  id: string;
  name: string;
  suspended_at: Date | null;
  rate_limit_live: number | null;
  rate_limit_test: number | null;
  created_at: Date;
}

export interface QueueHealth {
  id: string;
  /** Due now, and not yet taken. */
  ready: number;
  running: number;
  /** Due later. */
  scheduled: number;
  oldest_seconds: number | null;
}

export interface ProviderHealth {
  id: string;
  provider: string;
  environment: string;
  checks: number;
  errors: number;
}

/** Work that throws each time that it is tried. */
export interface FailingJob {
  id: string;
  queue: string;
  merchant_name: string;
  failures: number;
  error: string;
  first_failed_at: Date;
  retry_at: Date;
}

/** Live messages: those of the last day, and all that are waiting. */
export interface ChannelHealth extends Record<MessageStatus | "retrying" | "paused", number> {
  id: ChannelKind;
}

export interface PausedChannel {
  merchant_id: string;
  merchant_name: string;
  channel: ChannelKind;
  detail: string;
  created_at: Date;
}
