// The sample tuition centre: its plans, its pupils, and how each family pays.
import { paisa } from "@/lib/money";
import type { RecordedMethod } from "@/lib/recorded-methods";
import type { Discount, PlanInput } from "@/lib/schemas/subscription";

export const SAMPLE_PLANS = {
  tuition: {
    name: "Monthly tuition",
    amount: paisa(250_000),
    calendar: "bs",
    days_until_due: 10,
    late_fee: { type: "daily", amount: paisa(1000), grace_days: 2, cap: paisa(20_000) },
  },
  english: { name: "Spoken English", amount: paisa(180_000), calendar: "ad", kind: "prepaid", days_until_due: 3 },
} satisfies Record<string, PlanInput>;

/** What is paid in a month: all that is due, so many rupees, or nothing. */
type Paying = "all" | number | null;

export interface Pupil {
  name: string;
  group: string;
  reference: string;
  phone: string;
  plan: keyof typeof SAMPLE_PLANS;
  discount?: Discount;
  way: "esewa" | "khalti" | RecordedMethod;
  /** For each month, of which the last is this one. */
  pays: Paying[];
}

export const MONTHS = 4;

const ALWAYS: Paying[] = ["all", "all", "all", "all"];
const NOT_YET: Paying[] = ["all", "all", "all", null];
const SIBLING = { percent: 25 };

function inGroup(
  group: string,
  prefix: string,
  plan: Pupil["plan"],
  rows: [name: string, family: number, way: Pupil["way"], pays: Paying[], discount?: Discount][],
): Pupil[] {
  return rows.map(([name, family, way, pays, discount], index) => ({
    ...{ name, group, plan, way, pays, discount },
    reference: `${prefix}-0${index + 1}`,
    phone: `+97798000001${family}`,
  }));
}

export const PUPILS: Pupil[] = [
  ...inGroup("Class 10", "10", "tuition", [
    ["Aarav Shrestha", 10, "esewa", ALWAYS],
    ["सुनिता तामाङ", 11, "cash", ["all", "all", null, null]],
    ["Bibek Yadav", 12, "cash", ["all", "all", 1500, null]],
    ["Prerana Karki", 13, "bank", [12_000, null, null, null]],
    ["Nima Sherpa", 14, "khalti", NOT_YET],
  ]),
  ...inGroup("Class 8", "8", "tuition", [
    ["Anjali Shrestha", 10, "esewa", ALWAYS, SIBLING],
    ["रोशन तामाङ", 11, "cash", ["all", null, null, null], SIBLING],
    ["Sabina Magar", 15, "cash", ["all", "all", "all", 1000]],
    ["Imran Ansari", 16, "cheque", ["all", null, "all", null]],
  ]),
  ...inGroup("Spoken English", "E", "english", [
    ["Dipesh Gurung", 17, "khalti", ALWAYS],
    ["Manisha Chaudhary", 18, "cash", ["all", "all", null, null]],
  ]),
];
