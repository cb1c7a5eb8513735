import type { Selectable } from "kysely";
import type { Attempts, Payments } from "@/server/platform/db/generated";

export type PaymentRow = Selectable<Payments>;
export type AttemptRow = Selectable<Attempts>;
