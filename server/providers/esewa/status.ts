import { fromDecimalRupees } from "@/lib/money";
import { unusable } from "@/server/providers/http";
import { parseJsonObject, textField } from "@/server/providers/json";
import type { Answer, Reply, Verdict } from "@/server/providers/provider";

interface Asked {
  uuid: string;
  productCode: string;
}

// Each fact is read under its current name, then under its name in eSewa's older status API.

function paidVerdict(json: Record<string, unknown>, refunded?: "full" | "partial"): Verdict {
  const amount = fromDecimalRupees(textField(json, "total_amount", "totalAmount")?.replaceAll(",", "") ?? "");
  return amount === null
    ? { outcome: "unknown" }
    : { outcome: "paid", amount, reference: textField(json, "ref_id", "refId"), refunded };
}

function verdictOf(json: Record<string, unknown>, asked: Asked): Verdict {
  const uuid = textField(json, "transaction_uuid", "pid") ?? asked.uuid;
  const productCode = textField(json, "product_code", "scd") ?? asked.productCode;
  if (uuid !== asked.uuid || productCode !== asked.productCode) return { outcome: "unknown" };
  switch (json.status) {
    case "COMPLETE":
      return paidVerdict(json);
    case "FULL_REFUND":
      return paidVerdict(json, "full");
    case "PARTIAL_REFUND":
      return paidVerdict(json, "partial");
    case "PENDING":
      return { outcome: "pending" };
    case "AMBIGUOUS":
    // Integrators have met this spelling too.
    case "AMBIGIOUS":
      return { outcome: "held" };
    case "NOT_FOUND":
      return { outcome: "not_found" };
    case "CANCELED":
      return { outcome: "failed", code: "CANCELED_BY_PROVIDER", reversed: true };
    default:
      return { outcome: "unknown" };
  }
}

export function readStatus({ status, body }: Reply, asked: Asked): Answer {
  const json = parseJsonObject(body);
  const word = textField(json, "status");
  // An outage is a JSON body with no status, and may come as HTTP 200.
  if (status !== 200 || !json || word === null) throw unusable({ status, body });
  return { ...verdictOf(json, asked), word, detail: body };
}
