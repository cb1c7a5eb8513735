import type { Selectable } from "kysely";
import type { Attempts, Payments, Refunds } from "@/server/platform/db/generated";

export type PaymentRow = Selectable<Payments>;
export type AttemptRow = Selectable<Attempts>;
export type RefundRow = Selectable<Refunds>;
