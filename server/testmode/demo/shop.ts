// The sample month's link, and the orders from it.
import { paisa } from "@/lib/money";
import type { LinkInput } from "@/lib/schemas/link";
import type { FulfillmentInput } from "@/lib/schemas/order";

const VALLEY = "Inside the valley";
const OUTSIDE = "Outside the valley";
const PICKUP = "Collect from the shop";

export const SAMPLE_LINK: LinkInput = {
  name: "Ilam gold tea, first flush",
  description: "Hand-rolled this spring, and packed in a tin.",
  amount: paisa(65_000),
  max_quantity: 3,
  variants: [
    { name: "100 g", stock: 12 },
    { name: "250 g", amount: paisa(145_000), stock: 20 },
    { name: "500 g", amount: paisa(270_000), stock: 2 },
  ],
  delivery_options: [
    { name: VALLEY, amount: paisa(10_000) },
    { name: OUTSIDE, amount: paisa(20_000) },
    { name: PICKUP, amount: paisa(0), pickup: true },
  ],
  collect: ["name", "phone", "address"],
  custom_fields: [{ key: "gift_note", label: "Gift note" }],
};

export interface SampleOrder {
  /** What the shopper chooses on the link's form. */
  choices: Record<string, string>;
  fulfillment: FulfillmentInput;
}

function order(
  variant: string,
  delivery_option: string,
  rest: Record<string, string>,
  fulfillment: FulfillmentInput,
): SampleOrder {
  return { choices: { variant, delivery_option, ...rest }, fulfillment };
}

/** Oldest first. */
export const SAMPLE_ORDERS: SampleOrder[] = [
  order("250 g", VALLEY, { address: "Jhamsikhel, Lalitpur" }, { status: "delivered" }),
  order("500 g", OUTSIDE, { address: "Lakeside, Pokhara" }, { status: "delivered", tracking: "Sample courier 4410" }),
  order(
    "100 g",
    OUTSIDE,
    { address: "भानुचोक, धरान", quantity: "3" },
    { status: "shipped", tracking: "Sample courier 4452" },
  ),
  order("250 g", PICKUP, {}, { status: "packed" }),
  order("500 g", VALLEY, { address: "Baluwatar, Kathmandu" }, { status: "packed" }),
  order("250 g", VALLEY, { address: "नयाँ बानेश्वर, काठमाडौं", custom_gift_note: "जन्मदिनको शुभकामना!" }, { status: "new" }),
  order("100 g", OUTSIDE, { address: "Traffic Chowk, Butwal", quantity: "2" }, { status: "new" }),
  order("250 g", VALLEY, { address: "Suryabinayak, Bhaktapur" }, { status: "new" }),
];
