import { unusable } from "@/server/providers/http";
import { type Json, paisaField, parseJsonObject, textField } from "@/server/providers/json";
import {
  type Answer,
  type AttemptRef,
  CredentialsRefused,
  type Reply,
  type Verdict,
} from "@/server/providers/provider";

/** 999 is a credit that timed out and DEFER one that is pooled for later. NCHL counts both as paid. */
const CREDITED = ["000", "999", "DEFER"];

function verdictOf(json: Json, status: string, description: string): Verdict {
  // The text of a success is never matched: NCHL's own samples spell it in two ways.
  if (status === "SUCCESS") {
    const amount = paisaField(json, "txnAmt");
    return amount === null ? { outcome: "unknown" } : { outcome: "paid", amount, reference: textField(json, "txnId") };
  }
  if (status === "FAILED" && /UNSUC+ES+FUL/i.test(description))
    return { outcome: "failed", code: "DECLINED", reversed: true };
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

function timeOf(json: Json): Date | undefined {
  const milliseconds = textField(json, "txnDate") ?? "";
  return /^\d{13}$/.test(milliseconds) ? new Date(Number(milliseconds)) : undefined;
}

/** The validation alone is half an answer: SUCCESS may not have been credited, and FAILED may have been debited. */
export function withoutDetail(validation: Answer, why: string): Answer {
  const outcome = validation.outcome === "paid" ? "unconfirmed" : "unknown";
  return { outcome, word: validation.word, detail: `${validation.detail}\n${why}` };
}

/** Completes a validation of SUCCESS or FAILED with what `gettxndetail` knows. */
export function withDetail(validation: Answer, { body }: Reply, attempt: AttemptRef): Answer {
  const json = parseJsonObject(body);
  // The two can differ when the payer has tried again in between.
  if (textField(json, "status") !== validation.word || textField(json, "referenceId") !== attempt.id)
    return withoutDetail(validation, body);
  const detail = `${validation.detail}\n${body}`;
  const credit = textField(json, "creditStatus");
  const isCredited = credit !== null && CREDITED.includes(credit);
  const held = {
    outcome: "held",
    word: `creditStatus ${credit}`,
    detail,
    reversed: !isCredited,
  } as const;

  if (validation.outcome !== "paid") {
    // A credit is tried only after the debit, so any word of one means that the payer's money has left.
    const debit = textField(json, "debitStatus");
    const wasDebited = debit ? debit === "000" : Boolean(credit);
    return wasDebited ? held : { ...validation, detail };
  }
  if (!credit) return withoutDetail(validation, body);
  if (!isCredited) return held;
  return {
    ...validation,
    // The validation's amount may be only an echo of ours.
    amount:
      validation.amount === attempt.amount ? (paisaField(json, "txnAmt") ?? validation.amount) : validation.amount,
    reference: textField(json, "txnId"),
    fee: json?.chargeLiability === "MN" ? (paisaField(json, "chargeAmt") ?? undefined) : undefined,
    time: timeOf(json),
    detail,
  };
}
