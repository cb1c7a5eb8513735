import { isLoopbackHost } from "@/server/platform/http/ip";
import { unusable } from "@/server/providers/http";
import { type Json, paisaField, parseJsonObject, textField } from "@/server/providers/json";
import {
  type Answer,
  ProviderUnreachable,
  type RefundAnswer,
  type Reply,
  type Verdict,
} from "@/server/providers/provider";

export function readInitiation(reply: Reply): { pidx: string; paymentUrl: string } {
  const json = parseJsonObject(reply.body);
  const pidx = textField(json, "pidx") ?? "";
  if (reply.status >= 300 || !/^[!-~]{1,128}$/.test(pidx)) throw unusable(reply);
  // The shopper's browser is sent here.
  const url = URL.parse(textField(json, "payment_url") ?? "");
  if (url?.protocol !== "https:" && !(url?.protocol === "http:" && isLoopbackHost(url.hostname)))
    throw new ProviderUnreachable("Its payment_url is not an https:// address.");
  return { pidx, paymentUrl: url.href };
}

function paidVerdict(json: Json, refunded?: "full" | "partial"): Verdict {
  const amount = paisaField(json, "total_amount");
  if (amount === null) return { outcome: "unknown" };
  const fee = paisaField(json, "fee") ?? undefined;
  return { outcome: "paid", amount, reference: textField(json, "transaction_id"), fee, refunded };
}

function verdictOf(json: Json, word: string, isPendingStuck: boolean): Verdict {
  // Khalti's own pages differ in letter case.
  switch (word.toLowerCase()) {
    case "completed":
      return paidVerdict(json);
    case "refunded":
      return paidVerdict(json, "full");
    case "partially refunded":
      return paidVerdict(json, "partial");
    case "initiated":
      return { outcome: "pending" };
    case "pending":
      return { outcome: isPendingStuck ? "held" : "pending" };
    case "user canceled":
      return { outcome: "failed", code: "CANCELED_BY_SHOPPER" };
    case "expired":
      return { outcome: "failed", code: "ABANDONED" };
    case "canceled":
      return { outcome: "failed", code: "CANCELED_BY_PROVIDER", reversed: true };
    case "failed":
      return { outcome: "failed", code: "DECLINED", reversed: true };
    default:
      return { outcome: "unknown" };
  }
}

export function readLookup(reply: Reply, pidx: string, isPendingStuck = false): Answer {
  const json = parseJsonObject(reply.body);
  const detail = reply.body;
  // "Expired" and "User canceled" come as HTTP 400, so the body is read before the code.
  const word = reply.status < 500 ? textField(json, "status") : null;
  if (word !== null) {
    const isOurs = (textField(json, "pidx") ?? pidx) === pidx;
    return { ...(isOurs ? verdictOf(json, word, isPendingStuck) : { outcome: "unknown" }), word, detail };
  }
  // Khalti issued the pidx itself, so this says that the key is another account's, and nothing of the money.
  if (/^not found/i.test(textField(json, "detail") ?? "")) return { outcome: "unknown", word: "Not found", detail };
  throw unusable(reply);
}

export function readRefund(reply: Reply): RefundAnswer {
  const { status, body } = reply;
  const json = parseJsonObject(body);
  if (status < 300 && /\bsuccessful/i.test(textField(json, "detail") ?? ""))
    return { outcome: "refunded", detail: body };
  if (json && [400, 403, 404].includes(status))
    return { outcome: "refused", detail: textField(json, "detail") ?? body };
  throw unusable(reply);
}
