import { spellDate, toBs } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import type { OrderEntry } from "@/lib/schemas/ledger";
import type { SheetColumn } from "./sheet";

function bsDay({ created_at }: OrderEntry): string | null {
  const date = toBs(kathmanduDay(created_at));
  return date && spellDate(date);
}

/** Only what never changes, so that the export of a period that is over never changes. */
export const ENTRY_COLUMNS: SheetColumn<OrderEntry>[] = [
  { heading: "Entry ID", kind: "text", width: 39, value: (entry) => entry.id },
  { heading: "Mode", kind: "text", width: 7, value: (entry) => (entry.is_test ? "test" : "live") },
  { heading: "Recorded (AD)", kind: "time", width: 21, value: (entry) => entry.created_at },
  { heading: "Recorded (BS)", kind: "text", width: 15, value: bsDay },
  { heading: "Type", kind: "text", width: 10, value: ({ type }) => (type === "charge" ? "received" : type) },
  { heading: "Amount (Rs)", kind: "rupees", width: 19, value: (entry) => entry.amount },
  { heading: "Provider", kind: "text", width: 13, value: (entry) => entry.provider },
  { heading: "Provider reference", kind: "text", width: 28, value: (entry) => entry.provider_reference },
  { heading: "Provider time (AD)", kind: "time", width: 21, value: (entry) => entry.provider_time },
  { heading: "By hand", kind: "text", width: 9, value: (entry) => (entry.by_hand ? "yes" : null) },
  { heading: "Payment ID", kind: "text", width: 39, value: (entry) => entry.payment_id },
  { heading: "Refund ID", kind: "text", width: 39, value: (entry) => entry.refund_id },
  { heading: "Order reference", kind: "text", width: 22, value: ({ order }) => order?.reference },
  { heading: "Description", kind: "text", width: 36, value: ({ order }) => order?.description },
  { heading: "Customer name", kind: "text", width: 24, value: ({ order }) => order?.customer_name },
  { heading: "VAT (Rs)", kind: "rupees", width: 17, value: (entry) => entry.tax_amount },
];
