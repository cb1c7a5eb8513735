import { html } from "hono/html";
import { TEST_CARDS, TEST_MOBILES, TEST_OTP } from "@/lib/test-values";
import { amountDue, choice, type Markup, simulatorPage } from "@/server/providers/simulator-page";
import { type Session, standingAt } from "./session";

function field(name: string, label: string, value: string, suggestions: string[] = []): Markup {
  return html`<label class="field">${label}
    <input name="${name}" value="${value}" list="${name}-values" inputmode="numeric" autocomplete="off" required></label>
    <datalist id="${name}-values">${suggestions.map((one) => html`<option value="${one}"></option>`)}</datalist>`;
}

function instruments(): Markup {
  const mobiles = TEST_MOBILES.flatMap(({ numbers }) => numbers);
  const cards = TEST_CARDS.map(({ number }) => number);
  return html`
    <form method="post" class="stack">
      <h2>Test wallet</h2>
      ${field("msisdn", "Mobile number", mobiles[0] ?? "", mobiles)} ${field("otp", "OTP", TEST_OTP)}
      ${choice("pay", "Pay from the wallet", "button")} ${choice("pay_no_return", "Pay and never return")}
    </form>
    <form method="post" class="stack">
      <h2>Test card</h2>
      ${field("card", "Card number", cards[0] ?? "", cards)} ${choice("pay", "Pay by card", "button")}
    </form>
    <form method="post">${choice("cancel", "Cancel")}</form>`;
}

function controls(session: Session, now: Date): Markup {
  const { status } = standingAt(session, now);
  if (status === "OPEN") return instruments();
  if (status === "CHALLENGE") {
    return html`<h2>3-D Secure</h2><p>The card's bank asks the shopper to prove who they are.</p>
      <form method="post" class="stack">${choice("pass", "Pass the check", "button")} ${choice("fail", "Fail the check")}</form>`;
  }
  const back = status === "FAILED" ? session.failure_url : session.success_url;
  return html`<p class="notice">Its status is ${status}.</p><a class="button" href="${back}">Back to the shop</a>`;
}

export function sessionPage(session: Session, now: Date, complaint?: string): Markup {
  const alert = complaint && html`<p class="notice bad" role="alert">${complaint}</p>`;
  return simulatorPage(
    "Sandbox",
    html`${amountDue(session.amount, "with play money")}${alert}${controls(session, now)}`,
  );
}

export function unknownSessionPage(): Markup {
  return simulatorPage("Sandbox", html`<p class="notice">There is no such payment. Start again from the checkout.</p>`);
}
