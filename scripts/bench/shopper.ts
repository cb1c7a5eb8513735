// A shopper who pays with eSewa's simulator.

import type { Payment, StartedAttempt } from "@/lib/schemas/payment";
import { type Post, usualOrder } from "./api";

async function submit(url: string, fields: Record<string, string>): Promise<string> {
  const response = await fetch(url, { method: "POST", body: new URLSearchParams(fields), redirect: "manual" });
  await response.body?.cancel();
  return response.headers.get("location") ?? "";
}

/** Makes a payment, starts an attempt, and presses a button at eSewa. Answers where eSewa then sends the browser. */
export async function goToEsewa(
  post: Post,
  action: "pay" | "cancel",
): Promise<{ payment: Payment; returnUrl: string }> {
  const payment = await post("/payments", usualOrder());
  const { next_action } = await post<StartedAttempt>(`/payments/${payment.id}/attempts`, { provider: "esewa" });
  if (next_action.type !== "form") throw new Error("eSewa takes a form.");
  return { payment, returnUrl: await submit(await submit(next_action.url, next_action.fields), { action }) };
}

export async function comeBack(returnUrl: string): Promise<void> {
  await (await fetch(returnUrl, { redirect: "manual" })).text();
}
