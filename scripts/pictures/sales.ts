import type { Page } from "@playwright/test";
import type { Merchant } from "@/e2e/support/merchant";
import { press } from "@/e2e/support/steps";
import type { Mode } from "@/lib/mode";
import type { Payment } from "@/lib/schemas/payment";

interface Sale {
  name: string;
  description: string;
  rupees: number;
  provider: "eSewa" | "Khalti";
  /** The simulator's button. */
  action?: "pay" | "underpay";
  mode?: Mode;
}

export const TO_REFUND: Sale = { name: "Anita Gurung", description: "Clay teapot", rupees: 2900, provider: "eSewa" };
export const UNDERPAID: Sale = {
  name: "Bikash Thapa",
  description: "Masala chiya gift box",
  rupees: 1450,
  provider: "Khalti",
  action: "underpay",
};
export const OTHER_SALES: Sale[] = [
  { name: "गीता राई", description: "इलामको हरियो चिया", rupees: 620, provider: "eSewa" },
  { name: "Pemba Sherpa", description: "Wild honey, 1 kg", rupees: 1800, provider: "Khalti" },
  { name: "Rekha Chaudhary", description: "Ilam black tea, 500 g", rupees: 850, provider: "eSewa" },
  // Until the first live payment, Home shows the steps to it.
  { name: "Hari Karki", description: "Ilam black tea, 500 g", rupees: 850, provider: "Khalti", mode: "live" },
];

/** Makes a payment, pays it on `page` as its customer would, and answers its id. */
export async function sell(page: Page, shop: Merchant, sale: Sale): Promise<string> {
  const { name, description, rupees, provider, action = "pay", mode = "test" } = sale;
  const order = { amount: rupees * 100, description, customer: { name } };
  const { id, checkout_url } = await shop[mode]<Payment>("POST /payments", order);
  await page.goto(checkout_url);
  await press(page, `Pay with ${provider}`);
  // Some of the simulator's buttons are folded away.
  await page.locator(`button[value=${action}]`).dispatchEvent("click");
  await page.waitForURL(({ pathname }) => /^\/(pay|callbacks)\//.test(pathname));
  return id;
}
