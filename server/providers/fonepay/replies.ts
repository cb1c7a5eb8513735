import { fromDecimalRupees } from "@/lib/money";
import { unusable } from "@/server/providers/http";
import { type Json, parseJsonObject, textField } from "@/server/providers/json";
import {
  type Answer,
  type Reply,
  type ReturnReading,
  StatusLoginRefused,
  type Verdict,
} from "@/server/providers/provider";
import type { ReturnFields } from "./signature";

/** What a return with a good signature says. Without a `proof`, the status call decides. */
export function readingOf(fields: ReturnFields): ReturnReading {
  const signed = { authentic: true, word: fields.RC, detail: JSON.stringify(fields) } as const;
  switch (`${fields.PS} ${fields.RC}`.toLowerCase()) {
    case "true successful": {
      // P_AMT is what the payer paid, after a charge or a discount. R_AMT is what was asked for.
      const amount = fromDecimalRupees(fields.R_AMT);
      if (amount === null) return { ...signed, says: "paid" };
      return { ...signed, says: "paid", proof: { outcome: "paid", amount, reference: fields.UID || null } };
    }
    case "false cancel":
      return { ...signed, says: "gave_up", proof: { outcome: "failed", code: "CANCELED_BY_SHOPPER" } };
    case "false failed":
      return { ...signed, says: "nothing", proof: { outcome: "failed", code: "DECLINED" } };
    default:
      return { ...signed, says: "nothing" };
  }
}

interface Asked {
  prn: string;
  merchantCode: string;
}

function verdictOf(json: Json, word: string, asked: Asked): Verdict {
  if (Object.entries(asked).some(([name, ours]) => (textField(json, name) ?? ours) !== ours))
    return { outcome: "unknown" };
  const reference = textField(json, "fonepayTraceId");
  switch (word.toLowerCase()) {
    case "success": {
      const amount = fromDecimalRupees(textField(json, "requestedAmount") ?? "");
      return amount === null ? { outcome: "unknown" } : { outcome: "paid", amount, reference };
    }
    case "pending":
      return { outcome: "pending" };
    case "failed": {
      // A PRN that nobody has touched may read "failed" too. It is believed only of a try that names its payer.
      const wasTried = Number(reference) > 0 && /\d/.test(textField(json, "initiator") ?? "");
      return wasTried ? { outcome: "failed", code: "DECLINED" } : { outcome: "not_found" };
    }
    default:
      return { outcome: "unknown" };
  }
}

export function readStatus(reply: Reply, asked: Asked): Answer {
  if (reply.status === 401)
    throw new StatusLoginRefused("Fonepay's status API refused the username, the password or the secret key.");
  const json = parseJsonObject(reply.body);
  const word = textField(json, "paymentStatus");
  if (reply.status >= 500 || word === null) throw unusable(reply);
  return { ...verdictOf(json, word, asked), word, detail: reply.body };
}
