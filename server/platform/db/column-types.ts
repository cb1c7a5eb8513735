// The types that `npm run db:types` gives to columns whose SQL type says too little.

import type { ColumnType } from "kysely";
import type { Alert } from "@/lib/messages/alert";
import type { Content } from "@/lib/messages/content";
import type { Paisa } from "@/lib/money";
import type { Event } from "@/lib/schemas/event";
import type { LateFeeRule } from "@/lib/schemas/invoice";
import type { Metadata, NextAction } from "@/lib/schemas/payment";
import type { Discount } from "@/lib/schemas/subscription";

export type { Locale } from "@/lib/locale";
export type { PauseReason } from "@/lib/messages/alert";
export type { Mode } from "@/lib/mode";
export type { Paisa } from "@/lib/money";
export type { Era } from "@/lib/month-names";
export type { BillingEntryType } from "@/lib/schemas/customer";
export type { EventType } from "@/lib/schemas/event";
export type { Allocation, InvoiceLine, InvoiceStatus } from "@/lib/schemas/invoice";
export type { EntryType } from "@/lib/schemas/ledger";
export type { CustomerDetail, CustomField, DeliveryOption, StoredVariant } from "@/lib/schemas/link";
export type { AlertTopic, ChannelKind, MessagePurpose, MessageStatus, ShopperMessage } from "@/lib/schemas/message";
export type { CustomAnswer, FulfillmentStatus } from "@/lib/schemas/order";
export type { PaymentStatus } from "@/lib/schemas/payment";
export type { RefundStatus } from "@/lib/schemas/refund";
export type { ReviewReason } from "@/lib/schemas/review";
export type { PlanKind, SubscriptionStatus } from "@/lib/schemas/subscription";
export type { DeliveryStatus, DisabledReason } from "@/lib/schemas/webhook";
export type { StatementStage } from "@/lib/statements";

/** The driver writes an object as JSON and reads it back parsed. */
type JsonColumn<Value> = ColumnType<Value, Value, Value>;

export type AlertColumn = JsonColumn<Alert>;
export type ContentColumn = JsonColumn<Content>;
export type EventDataColumn = JsonColumn<Event["data"]>;
export type HeadersColumn = JsonColumn<Record<string, string>>;
export type MetadataColumn = JsonColumn<Metadata>;
export type NextActionColumn = JsonColumn<NextAction | null>;
export type DiscountColumn = JsonColumn<Discount | null>;
export type LateFeeColumn = JsonColumn<LateFeeRule | null>;
export type ForgivableColumn = JsonColumn<Record<string, string[]>>;
export type QuotesColumn = JsonColumn<Record<string, { amount: number; late_fee: Paisa }>>;
