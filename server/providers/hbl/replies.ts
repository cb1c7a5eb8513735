import { isWebUrl } from "@/lib/urls";
import type { Json } from "@/server/providers/json";
import { asObject, paisaField, textField } from "@/server/providers/json";
import { type Answer, CredentialsRefused, ProviderUnreachable, type Verdict } from "@/server/providers/provider";

const UNPAID: Record<string, Verdict> = {
  // A page that was made and never used may read this for good.
  PCPS: { outcome: "not_found" },
  I: { outcome: "pending" },
  P: { outcome: "pending" },
  F: { outcome: "failed", code: "CARD_DECLINED" },
  C: { outcome: "failed", code: "CANCELED_BY_SHOPPER" },
  E: { outcome: "failed", code: "ABANDONED" },
  V: { outcome: "failed", code: "CANCELED_BY_PROVIDER", reversed: true },
};

/** Of an order's several rows, the first of these decides. One that we do not know comes before any that is unpaid. */
const PRECEDENCE = ["R", "S", "A", undefined, "V", "P", "I", "F", "C", "E", "PCPS"];

function failure(response: Json): Error {
  const description = textField(asObject(response?.apiresponse), "responsedescription") ?? "It gave no reason.";
  return /office/i.test(description) ? new CredentialsRefused(description) : new ProviderUnreachable(description);
}

/** Its code is not looked at: a good reply has the one for "pending". */
export function readPaymentPage(response: Json): string {
  const url = textField(asObject(asObject(response?.data)?.paymentpage), "paymentpageurl");
  if (!url || !isWebUrl(url)) throw failure(response);
  return url;
}

/** Only these are read and kept. The rest of a row is about the card. */
function factsOf(row: Json) {
  const [info, amount] = [asObject(row?.paymentstatusinfo), asObject(row?.transactionamount)];
  return {
    status: textField(info, "paymentstatus") ?? "",
    step: textField(info, "paymentstep"),
    paisa: paisaField(amount, "amounttext"),
    currency: textField(amount, "currencycode"),
    reference: textField(row, "invoiceno2c2p") || textField(row, "controllerinternalid"),
  };
}

function verdictOf({ status, step, paisa, currency, reference }: ReturnType<typeof factsOf>): Verdict {
  if (!["A", "S", "R"].includes(status))
    return (Object.hasOwn(UNPAID, status) && UNPAID[status]) || { outcome: "unknown" };
  if (paisa === null || currency !== "NPR") return { outcome: "unconfirmed" };
  // At any other step, a refund is waiting, was refused, or has lapsed.
  return { outcome: "paid", amount: paisa, reference, refunded: status === "R" && step === "RF" ? "full" : undefined };
}

export function readInquiry(response: Json, attemptId: string): Answer {
  const listed = response?.data;
  if (!Array.isArray(listed)) throw failure(response);
  const place = (status: string): number => PRECEDENCE.indexOf(PRECEDENCE.includes(status) ? status : undefined);
  const [facts] = listed
    .map(asObject)
    .filter((row) => textField(row, "orderno") === attemptId)
    .map(factsOf)
    .sort((a, b) => place(a.status) - place(b.status));
  if (facts)
    return {
      ...verdictOf(facts),
      word: facts.status === "R" ? `R ${facts.step}` : facts.status,
      detail: JSON.stringify(facts),
    };
  // A list of other orders means that the search was ignored, which says nothing of this one.
  const outcome = listed.length === 0 ? "not_found" : "unknown";
  return { outcome, word: null, detail: `The list has ${listed.length} rows, and none for this order.` };
}
