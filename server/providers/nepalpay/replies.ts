import { fromDecimalRupees, paisa } from "@/lib/money";
import { unusable } from "@/server/providers/http";
import { asObject, type Json, parseJsonObject, textField } from "@/server/providers/json";
import {
  type Answer,
  CredentialsRefused,
  type Listing,
  type Reply,
  type Transfer,
  type Verdict,
} from "@/server/providers/provider";

const REFUSALS: Record<string, string> = {
  E001: "NepalPay does not take calls from this server's IP address. Ask your bank to have NCHL allow it.",
  E003: "NepalPay refused the signed request. Check the certificate, the username and the category code.",
  E010: "NepalPay does not know this merchant ID with this acquirer ID.",
};

/** 999 is a credit that timed out and DEFER one that is pooled for later. NCHL counts both as paid. */
const CREDITED = ["000", "999", "DEFER"];

/** An error's code may be inside a list. */
function codeOf(json: Json): string {
  const inner = Array.isArray(json?.responses) ? asObject(json.responses[0]) : null;
  return textField(inner, "responseCode") ?? textField(json, "responseCode") ?? "";
}

function assertAccepted(reply: Reply, code: string): void {
  if (reply.status === 401) throw new CredentialsRefused("NepalPay refused the username or the API password.");
  if (Object.hasOwn(REFUSALS, code)) throw new CredentialsRefused(REFUSALS[code]);
}

export function readCode(reply: Reply): { payload: string | undefined; traceId: string } {
  const json = parseJsonObject(reply.body);
  assertAccepted(reply, codeOf(json));
  const data = asObject(json?.data);
  const traceId = textField(data, "validationTraceId") ?? "";
  // Without the trace id, nobody could ever ask whether the code was paid.
  if (codeOf(json) !== "000" || !/^[!-~]{1,64}$/.test(traceId)) throw unusable(reply);
  return { payload: textField(data, "qrString")?.trim(), traceId };
}

const isDebited = (row: Json): boolean => textField(row, "debitStatus") === "000";
const isCredited = (row: Json): boolean => isDebited(row) && CREDITED.includes(textField(row, "creditStatus") ?? "");
const ofType = (rows: Json[], type: string): Json[] => rows.filter((row) => textField(row, "tranType") === type);

/** One for each transaction id. Null if a row lacks its id or its amount. */
function transfersOf(rows: Json[]): Transfer[] | null {
  const transfers = new Map<string, Transfer>();
  for (const row of rows) {
    const reference = textField(row, "nQrTxnId") ?? "";
    const amount = fromDecimalRupees(textField(row, "amount")?.replace(/^-/, "") ?? "");
    if (!amount || !/^[!-~]{1,64}$/.test(reference)) return null;
    transfers.set(reference, { amount, reference });
  }
  return [...transfers.values()];
}

function listingOf(rows: Json[]): Listing | null {
  const payments = ofType(rows, "PMT").filter(isDebited);
  const credited = transfersOf(payments.filter(isCredited));
  const stuck = transfersOf(payments.filter((row) => !isCredited(row)));
  const refunds = transfersOf(ofType(rows, "RFND").filter(isCredited));
  if (!credited || !stuck || !refunds) return null;
  return {
    credited,
    stuck: stuck.filter(({ reference }) => !credited.some((one) => one.reference === reference)),
    returned: paisa(refunds.reduce((total, { amount }) => total + amount, 0)),
  };
}

function verdictOf(rows: Json[]): Verdict & Pick<Answer, "listing"> {
  const [payments, listing] = [ofType(rows, "PMT"), listingOf(rows)];
  if (!listing) return { outcome: payments.some(isDebited) ? "unconfirmed" : "unknown" };
  const {
    credited: [first],
    stuck,
    returned,
  } = listing;
  if (first) return { outcome: "paid", ...first, listing };
  if (payments.length + ofType(rows, "RFND").length < rows.length) return { outcome: "unknown" };
  if (stuck.reduce((total, { amount }) => total + amount, 0) > returned)
    return { outcome: "held", reversed: true, listing };
  // A payer whose bank refused, or gave the money back, may scan the same code again.
  if (stuck.length > 0) return { outcome: "failed", code: "REVERSED", listing };
  return payments.every((row) => textField(row, "debitStatus")) ? { outcome: "not_found" } : { outcome: "unknown" };
}

/** NepalPay has no status word, so this is made of the row that decides: its type, debit status and credit status. */
function wordOf(rows: Json[]): string {
  const payments = ofType(rows, "PMT");
  const row = payments.find(isCredited) ?? payments.find(isDebited) ?? rows.at(-1) ?? null;
  return (
    ["tranType", "debitStatus", "creditStatus"].flatMap((name) => textField(row, name) ?? []).join(" ") || "NO_ROWS"
  );
}

export function readReport(reply: Reply, attemptId: string): Answer {
  const json = parseJsonObject(reply.body);
  const [code, detail] = [codeOf(json), reply.body];
  // What it says of a code that nobody has paid is not documented. It may be this, or no rows.
  if (code === "E010" && reply.status < 500 && reply.status !== 401)
    return { outcome: "not_found", word: code, detail };
  assertAccepted(reply, code);
  const listed = json?.responseBody ?? [];
  if (code !== "200" || !Array.isArray(listed)) throw unusable(reply);
  const rows = listed.map(asObject).filter((row) => (textField(row, "merchantBillNo") || attemptId) === attemptId);
  if (rows.length === 0 && listed.length > 0) return { outcome: "unknown", word: null, detail };
  return { ...verdictOf(rows), word: wordOf(rows), detail };
}
