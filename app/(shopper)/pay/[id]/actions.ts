"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { handOff } from "@/server/checkout/hand-off";
import { pageCheckout } from "@/server/checkout/page";
import { clientAddress } from "@/server/http/client-address";

/** Takes a payment's id and a provider, and never an amount: what gets signed is what was stored. */
export async function pay(form: FormData): Promise<void> {
  const checkout = await pageCheckout(String(form.get("payment")));
  redirect(await handOff(checkout, String(form.get("provider")), clientAddress(await headers())));
}
