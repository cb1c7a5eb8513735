import { unusable } from "@/server/providers/http";
import { paisaField, parseJsonObject, textField } from "@/server/providers/json";
import {
  type Answer,
  type AttemptRef,
  CredentialsRefused,
  type Reply,
  type Verdict,
} from "@/server/providers/provider";

/** 999 is a credit that timed out and DEFER one that is pooled for later. NCHL counts both as paid. */
const CREDITED = ["000", "999", "DEFER"];

function verdictOf(json: Record<string, unknown> | null, status: string, description: string): Verdict {
  // The text of a success is never matched: NCHL's own samples spell it in two ways.
  if (status === "SUCCESS") {
    const amount = paisaField(json, "txnAmt");
    return amount === null ? { outcome: "unknown" } : { outcome: "paid", amount, reference: textField(json, "txnId") };
  }
  if (status === "FAILED" && /UNSUC+ES+FUL/i.test(description)) return { outcome: "failed", code: "DECLINED" };
  if (status === "ERROR" && /TRANSACTION (NOT FOUND|INCOMPLETE)/i.test(description)) return { outcome: "not_found" };
  return { outcome: "unknown" };
}

/** Reads `validatetxn`. NCHL does not say which HTTP code goes with which status, so the body decides. */
export function readValidation(reply: Reply, attemptId: string): Answer {
  if (reply.status === 401) throw new CredentialsRefused("connectIPS refused the app ID or the API password.");
  const json = parseJsonObject(reply.body);
  const status = textField(json, "status") ?? "";
  const description = textField(json, "statusDesc") ?? "";
  const isOurs = (textField(json, "referenceId") ?? attemptId) === attemptId;
  const verdict: Verdict = isOurs ? verdictOf(json, status, description) : { outcome: "unknown" };
  // Its answer to a bad token is not published. Saying "refused" makes the core try the merchant's newer key.
  if (verdict.outcome === "unknown" && (reply.status === 400 || /token|signature/i.test(description)))
    throw new CredentialsRefused("connectIPS refused the signed request. Check the merchant ID and the certificate.");
  // A Java server's own error page has a `status` too, which is a number.
  if (!/^[A-Za-z]/.test(status)) throw unusable(reply);
  return { ...verdict, word: status === "ERROR" ? description || status : status, detail: reply.body };
}

/** Adds what `gettxndetail` knows of a payment that was validated. A reply that says nothing of it changes nothing. */
export function withDetail(paid: Answer & { outcome: "paid" }, { body }: Reply, attempt: AttemptRef): Answer {
  const json = parseJsonObject(body);
  if (textField(json, "status") !== "SUCCESS" || textField(json, "referenceId") !== attempt.id) {
    return attempt.wasHeld ? { outcome: "unknown", word: null, detail: body } : paid;
  }
  const detail = `${paid.detail}\n${body}`;
  const credit = textField(json, "creditStatus");
  // The payer was debited, and the merchant was not credited.
  if (credit && !CREDITED.includes(credit)) return { outcome: "held", word: `creditStatus ${credit}`, detail };
  return {
    ...paid,
    // The validation's amount may be only an echo of ours.
    amount: paid.amount === attempt.amount ? (paisaField(json, "txnAmt") ?? paid.amount) : paid.amount,
    reference: textField(json, "txnId"),
    fee: json?.chargeLiability === "MN" ? (paisaField(json, "chargeAmt") ?? undefined) : undefined,
    detail,
  };
}
