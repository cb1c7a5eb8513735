import { html } from "hono/html";
import { amountDue, choice, type Markup, simulatorPage } from "@/server/providers/simulator-page";
import { ACTIONS } from "./actions";
import type { Booking } from "./booking";

const EVERYDAY = ["pay", "pay_no_return", "cancel"];

export function bookingPage(booking: Booking, status: Booking["status"]): Markup {
  const buttons = (isEveryday: boolean): Markup[] =>
    Object.entries(ACTIONS)
      .filter(([name, action]) => action.from.includes(status) && EVERYDAY.includes(name) === isEveryday)
      .map(([name, action]) => choice(name, action.label, name === "pay" ? "button" : "button quiet"));

  const controls =
    status === "PENDING"
      ? html`${buttons(true)}<details><summary>Rehearse a fault</summary><div class="stack">${buttons(false)}</div></details>`
      : html`<p class="notice">This booking is over. Its status is ${status}.</p>${buttons(false)}`;
  return simulatorPage(
    "eSewa",
    html`${amountDue(booking.paisa, booking.productCode)}<form method="post" class="stack">${controls}</form>`,
  );
}

export function unknownBookingPage(): Markup {
  return simulatorPage("eSewa", html`<p class="notice">There is no such booking. Start again from the checkout.</p>`);
}
