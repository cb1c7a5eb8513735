// Both versions of Fonepay's QR answer a status call alike.

import { fromDecimalRupees, type Paisa } from "@/lib/money";
import { unusable } from "@/server/providers/http";
import { type Json, parseJsonObject, textField } from "@/server/providers/json";
import type { Answer, AttemptRef, Reply, Verdict } from "@/server/providers/provider";

/** A code that reads any of these can still be paid, and one that nobody scans may read them for ever. */
const UNPAID = ["pending", "failed", "timeout", "expired", "cancelled", "canceled"];

function verdictOf(json: Json, word: string, attempt: AttemptRef): Verdict {
  const prn = textField(json, "prn");
  if (prn === null || ![attempt.id, attempt.handle].includes(prn)) return { outcome: "unknown" };
  if (UNPAID.includes(word.toLowerCase())) return { outcome: "not_found" };
  if (word.toLowerCase() !== "success") return { outcome: "unknown" };
  // The total can hold the payer's own charge or discount. With no amount at all, the code's own was paid.
  const stated = textField(json, "requestedAmount", "totalTransactionAmount");
  const amount: Paisa | null = stated ? fromDecimalRupees(stated) : attempt.amount;
  return amount === null
    ? { outcome: "unconfirmed" }
    : { outcome: "paid", amount, reference: textField(json, "fonepayTraceId") };
}

export function readStatus(reply: Reply, attempt: AttemptRef): Answer {
  const json = parseJsonObject(reply.body);
  const word = textField(json, "paymentStatus");
  if (reply.status >= 300 || word === null) throw unusable(reply);
  return { ...verdictOf(json, word, attempt), word, detail: reply.body };
}
