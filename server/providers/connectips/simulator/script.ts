import { html } from "hono/html";
import { SLOW_FOR } from "@/lib/test-values";
import { htmlAnswer } from "@/server/providers/simulator-page";
import type { Action, Script } from "@/server/providers/simulator-script";
import { findAccount } from "./accounts";
import type { Booking } from "./booking";

const LABEL = "connectIPS";
const UNTRIED: Booking["status"][] = ["NOT FOUND", "INCOMPLETE"];

// After a failure the account form is still there, so the payer can try again.
const pay: Action<Booking> = { label: "Pay", from: [...UNTRIED, "FAILED"], to: "SUCCESS", exit: "success" };

export function errorPage(status: number, message: string): Promise<Response> {
  return htmlAnswer(LABEL, status, html`<p class="notice bad">${status}. ${message}</p>`);
}

export const script: Script<Booking> = {
  label: LABEL,
  actions: {
    pay,
    pay_no_return: { ...pay, label: "Pay and never return", exit: "tab_closed" },
    cancel: { label: "Cancel", from: pay.from, exit: "failure" },
    decline: { ...pay, label: "Fail at the bank, with no redirect", to: "FAILED", exit: "stay" },
    incomplete: { label: "Leave before the OTP", from: UNTRIED, to: "INCOMPLETE", exit: "failure" },
    slow: { ...pay, label: "Say INCOMPLETE for 45 s, then SUCCESS", detour: "INCOMPLETE" },
    outage: { ...pay, label: "Go down for 45 s (HTTP 503)", detour: "outage" },
    credit_timeout: { ...pay, label: "Pay with creditStatus 999", also: { creditStatus: "999" } },
    credit_deferred: { ...pay, label: "Pay with creditStatus DEFER", also: { creditStatus: "DEFER" } },
    uncredited: { ...pay, label: "Debit the payer, and fail the credit", to: "UNCREDITED" },
    merchant_charge: { ...pay, label: "Put the charge on the merchant", also: { merchantPaysCharge: true } },
    debited: { ...pay, label: "Debit the payer, and say FAILED", to: "DEBITED", exit: "stay" },
    no_detail: { ...pay, label: "Give no detail for 45 s (HTTP 503)", detour: "detail_outage" },
    underpay: { ...pay, label: "Report a rupee less", also: ({ paisa }) => ({ took: Math.max(1, paisa - 100) }) },
    complete: { label: "Finish the credit", from: ["UNCREDITED", "DEBITED"], to: "SUCCESS", exit: "stay" },
    reverse: { label: "Reverse it as FAILED", from: ["UNCREDITED", "DEBITED", "SUCCESS"], to: "FAILED", exit: "stay" },
  },
  steered: {
    insufficient_funds: { to: "FAILED", exit: "stay" },
    timeout: { to: "FAILED", exit: "timeout", detour: "INCOMPLETE" },
    slow: { detour: "INCOMPLETE", lasts: SLOW_FOR },
    hold: { to: "UNCREDITED" },
  },
  decisions: { release: "SUCCESS", reject: "FAILED" },
  notices: {
    FAILED:
      "The transaction was unsuccessful. connectIPS does not redirect after a failure: Cancel leads back to the shop.",
    UNCREDITED: "The payer was debited, and the credit to the merchant has failed.",
    DEBITED: "The payer was debited, and connectIPS says that the transaction was unsuccessful.",
  },
  pageUrl: ({ txnId }, { baseUrl }) => `${baseUrl}/connectipswebgw/payment?id=${txnId}`,
  async leave(exit, { payee, txnId }, { store, registeredReturnUrl }) {
    const registered = (await findAccount(store, payee))?.return_url ?? registeredReturnUrl;
    // What NCHL shows when it was never given the return addresses.
    if (!registered) return errorPage(403, "Session expired.");
    return `${registered}${exit === "failure" ? "/failure" : ""}?TXNID=${txnId}`;
  },
};
