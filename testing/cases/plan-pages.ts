import { kathmanduDay } from "@/lib/dates";
import { office } from "../billing";
import { BUILDERS } from "../roles";

const TERMS = { name: "Bus", amount: "800", kind: "dues", calendar: "bs", interval_months: "1", days_until_due: "10" };

const plan = async (shop) => ({ id: (await office(shop).plan()).id });
const subscription = async (shop) => ({ id: (await office(shop).subscribe()).id });

async function joining(shop) {
  const { id: customer_id, group } = await office(shop).customer({ group: "Class 5" });
  const start_date = kathmanduDay((await shop.tenant()).now());
  return { customer_id, terms: { plan_id: (await plan(shop)).id, start_date }, group };
}

const inputs = {
  createPlanAction: async () => ({ ...TERMS, "late_fee.type": "flat", "late_fee.amount": "50", "skip_bs[]": ["6"] }),
  editPlanAction: async (shop) => ({ ...(await plan(shop)), ...TERMS, vat_rate: "13" }),
  archivePlanAction: async (shop) => ({ ...(await plan(shop)), archived: "true" }),
  async subscribeGroupAction(shop) {
    const { terms, group } = await joining(shop);
    return { ...terms, group };
  },
  async startSubscriptionAction(shop) {
    const { terms, customer_id } = await joining(shop);
    return {
      ...terms,
      customer_id,
      once: "first",
      trial_days: "7",
      "discount.type": "percent",
      "discount.percent": "25",
    };
  },
  changeSubscriptionAction: async (shop) => ({
    ...(await subscription(shop)),
    plan_id: (await plan(shop)).id,
    "discount.type": "amount",
    "discount.amount": "200",
    "discount.periods": "3",
  }),
  pauseSubscriptionAction: subscription,
  resumeSubscriptionAction: subscription,
  cancelSubscriptionAction: async (shop) => ({ ...(await subscription(shop)), when: "period_end" }),
  saveRemindersAction: async () => ({ before: "3", after: "1, 7", on_the_day: "on", locale: "ne" }),
};

export const actions = Object.fromEntries(
  Object.entries(inputs).map(([name, input]) => [name, { roles: BUILDERS, input }]),
);

export const pages = { "/plans/[id]": plan, "/plans/[id]/edit": plan };
