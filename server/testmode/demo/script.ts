// What the sample month holds. It is the same for every merchant, so that screenshots and support talk match.

import { HOUR, MINUTE } from "@/lib/dates";
import { paisa } from "@/lib/money";
import type { PaymentInput } from "@/lib/schemas/payment";
import { SAMPLE_ORDERS, type SampleOrder } from "./shop";

type Plot =
  | "pays"
  | "closes_tab"
  | "retries"
  | "cancels"
  | "never_comes"
  | "refunded"
  | "refund_open"
  | "pays_twice"
  | "pays_late"
  | "held";

export interface Scene {
  at: Date;
  input: PaymentInput;
  provider: string;
  plot: Plot;
  /** It comes from the sample link, in place of `input`'s goods. */
  order?: SampleOrder;
}

const GOODS: [string, number][] = [
  ["Ilam black tea, 500 g", 850],
  ["इलामको हरियो चिया", 620],
  ["Masala chiya gift box", 1450],
  ["Clay teapot with four cups", 2900],
  ["Wild honey, 1 kg", 1800],
  ["Tea tasting for two", 3500],
  ["कागती घाँसको चिया", 380],
];
const PROVIDERS = ["esewa", "khalti", "esewa", "fonepay", "esewa", "khalti", "connectips", "esewa", "fonepay"];
const USUAL: Plot[] = [
  "pays",
  "pays",
  "closes_tab",
  "pays",
  "pays",
  "cancels",
  "pays",
  "retries",
  "pays",
  "pays",
  "never_comes",
  "pays",
  "pays",
];
/** By a payment's place from the end, so that there is always something under "needs attention". */
const RARE: Record<number, Plot> = {
  4: "held",
  9: "pays_twice",
  15: "refund_open",
  22: "pays_late",
  30: "refunded",
  71: "refunded",
};

function inputOf(number: number): PaymentInput {
  const [description, rupees] = GOODS[(number * 5) % GOODS.length] ?? ["Tea", 100];
  const amount = rupees * 100 * (number % 6 === 0 ? 2 : 1);
  const customer = (number * 7) % 40;
  return {
    amount: paisa(amount),
    tax_amount: paisa(Math.round(amount * 0.13)),
    delivery_charge: paisa(number % 3 === 0 ? 10_000 : 0),
    description,
    metadata: { sample: true },
    reference: `order-${2000 + number}`,
    customer: {
      name: `Sample customer ${customer + 1}`,
      phone: `+97798000001${String(customer).padStart(2, "0")}`,
      email: `customer${customer + 1}@example.com`,
    },
  };
}

/** Thirty days up to `now`, with a busier end to each week and a slow rise. */
export function sampleMonth(now: Date): Scene[] {
  const times = Array.from({ length: 30 }, (_, day) => {
    const count = 3 + Math.floor(day / 8) + ((day * 5) % 3) + (day % 7 === 5 ? 3 : 0);
    const start = now.getTime() - (29 - day) * 24 * HOUR - 3 * HOUR - count * 47 * MINUTE;
    return Array.from({ length: count }, (_, index) => new Date(start + index * 47 * MINUTE));
  }).flat();
  const scenes = times.map((at, number): Scene => {
    const rare = RARE[times.length - number];
    const provider = rare ? "esewa" : (PROVIDERS[number % PROVIDERS.length] ?? "esewa");
    return { at, input: inputOf(number), provider, plot: rare ?? USUAL[number % USUAL.length] ?? "pays" };
  });
  const ordered = scenes.filter(({ plot }) => plot === "pays").slice(-SAMPLE_ORDERS.length);
  return scenes.map((scene) => ({ ...scene, order: SAMPLE_ORDERS[ordered.indexOf(scene)] }));
}
