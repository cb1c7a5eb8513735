import { randomInt } from "node:crypto";
import type { Payment } from "@/lib/schemas/payment";

/** What a shop usually sends: taxed, with a reference, a customer and both addresses. */
export function usualOrder(): object {
  const number = randomInt(10_000_000, 100_000_000);
  return {
    amount: 100_000,
    tax_amount: 13_000,
    description: "Ilam black tea, 500 g",
    reference: `order-${number}`,
    customer: { name: "Sita Gurung", email: `sita${number}@example.com`, phone: `98${number}` },
    return_url: "https://shop.example/thanks",
    cancel_url: "https://shop.example/cart",
    metadata: { cart: String(number) },
  };
}

/** What a seller usually shares: with sizes, stock and delivery. */
export function usualLink(): object {
  return {
    name: "Dhaka topi",
    description: "Handwoven in Palpa.",
    amount: 85_000,
    variants: ["S", "M", "L"].map((name) => ({ name, stock: 20 })),
    delivery_options: [
      { name: "Inside the valley", amount: 10_000 },
      { name: "Outside the valley", amount: 20_000 },
    ],
  };
}

export type Post = <Answer = Payment>(path: string, body?: object) => Promise<Answer>;

/** Posts to the API, and throws on a refusal. */
export function poster(url: string, key: string): Post {
  return async <Answer>(path: string, body = {}) => {
    const headers = { authorization: `Bearer ${key}` };
    const response = await fetch(`${url}/api/v1${path}`, { method: "POST", headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`POST ${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  };
}
