// The types that `npm run db:types` gives to columns whose SQL type says too little.
import type { ColumnType } from "kysely";
import type { Alert } from "@/lib/messages/alert";
import type { Content } from "@/lib/messages/content";
import type { Event } from "@/lib/schemas/event";
import type { Metadata, NextAction } from "@/lib/schemas/payment";

export type { Locale } from "@/lib/locale";
export type { PauseReason } from "@/lib/messages/alert";
export type { Mode } from "@/lib/mode";
export type { Paisa } from "@/lib/money";
export type { EventType } from "@/lib/schemas/event";
export type { EntryType } from "@/lib/schemas/ledger";
export type { CustomerDetail, CustomField, DeliveryOption, StoredVariant } from "@/lib/schemas/link";
export type { AlertTopic, ChannelKind, MessagePurpose, MessageStatus, ShopperMessage } from "@/lib/schemas/message";
export type { CustomAnswer, FulfillmentStatus } from "@/lib/schemas/order";
export type { PaymentStatus } from "@/lib/schemas/payment";
export type { RefundStatus } from "@/lib/schemas/refund";
export type { ReviewReason } from "@/lib/schemas/review";
export type { DeliveryStatus, DisabledReason } from "@/lib/schemas/webhook";

/** The driver writes an object as JSON and reads it back parsed. */
type JsonColumn<Value> = ColumnType<Value, Value, Value>;

export type AlertColumn = JsonColumn<Alert>;
export type ContentColumn = JsonColumn<Content>;
export type EventDataColumn = JsonColumn<Event["data"]>;
export type HeadersColumn = JsonColumn<Record<string, string>>;
export type MetadataColumn = JsonColumn<Metadata>;
export type NextActionColumn = JsonColumn<NextAction | null>;
