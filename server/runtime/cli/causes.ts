// How each event is brought about, with the calls that a merchant could make. No event is made up.
import { addDays } from "@/lib/calendar";
import { DAY, kathmanduDay, SECOND } from "@/lib/dates";
import type { Event, EventType } from "@/lib/schemas/event";
import type { List } from "@/lib/schemas/list";
import type { WebhookEndpoint } from "@/lib/schemas/webhook";
import { type Scenario, SLOW_FOR, TEST_AMOUNTS } from "@/lib/test-values";
import { SetupError } from "@/server/platform/config/setup-error";
import { askRemote, type Remote } from "./remote";

type Call = <Answer = { id: string }>(route: string, body?: object) => Promise<Answer>;

interface Scene {
  call: Call;
  /** Makes a payment, and answers its id. */
  create(fields?: object): Promise<string>;
  /** The same, and then acts as its shopper. */
  pay(scenario?: Scenario): Promise<string>;
  payOut(account: string): Promise<string>;
  /** Each of these is for a new customer. */
  invoice(fields?: object): Promise<string>;
  subscribe(plan?: object, fields?: object): Promise<string>;
}

const AMOUNT = 10_000;

function sceneFor(call: Call, reference: string | undefined): Scene {
  const create: Scene["create"] = async (fields) =>
    (await call("POST /payments", { amount: AMOUNT, description: "bhuktani trigger", reference, ...fields })).id;
  const customer = async (): Promise<string> => (await call("POST /customers", { name: "bhuktani trigger" })).id;
  return {
    async invoice(fields) {
      const lines = [{ description: "bhuktani trigger", amount: AMOUNT }];
      return (await call("POST /invoices", { customer_id: await customer(), lines, ...fields })).id;
    },
    async subscribe(terms, fields) {
      const plan = await call("POST /plans", { name: "bhuktani trigger", amount: AMOUNT, calendar: "bs", ...terms });
      return (await call("POST /subscriptions", { customer_id: await customer(), plan_id: plan.id, ...fields })).id;
    },
    call,
    create,
    async pay(scenario) {
      const amount = TEST_AMOUNTS.find((one) => one.scenario === scenario)?.paisa ?? AMOUNT;
      return (await call(`POST /sandbox/payments/${await create({ amount })}/pay`)).id;
    },
    payOut: async (account_number) =>
      (await call("POST /payouts", { bank_code: "TEST", account_number, amount: AMOUNT, reference })).id,
  };
}

function daysAgo(days: number): string {
  return addDays(kathmanduDay(new Date()), -days);
}

async function payCash({ call, invoice }: Scene, amount: number): Promise<{ id: string; invoice_id: string }> {
  return call(`POST /invoices/${await invoice()}/record_payment`, { amount, method: "cash" });
}

/** Each answers the id of the object that its event is about. */
const CAUSES: Record<EventType, (scene: Scene) => Promise<string>> = {
  "payment.succeeded": ({ pay }) => pay(),
  "payment.failed": ({ pay }) => pay("insufficient_funds"),
  "payment.on_hold": ({ pay }) => pay("hold"),
  async "payment.expired"({ call, create }) {
    const id = await create({ expires_in: 1 });
    await call("POST /sandbox/time/advance", { seconds: 1 });
    return id;
  },
  "payment.canceled": async ({ call, create }) => (await call(`POST /payments/${await create()}/cancel`)).id,
  // A shopper who sees "pending" pays again, and then both go through.
  async "payment.duplicate_paid"({ call, pay }) {
    const id = await pay("slow");
    await call(`POST /sandbox/payments/${id}/pay`);
    await call("POST /sandbox/time/advance", { seconds: SLOW_FOR / SECOND });
    return (await call(`POST /payments/${id}/sync`)).id;
  },
  // The provider says that a part went back, and not how much.
  "payment.needs_review": async ({ call, pay }) =>
    (await call(`POST /sandbox/payments/${await pay()}/reverse`, { extent: "partial" })).id,
  "payment.fulfillment_updated": async ({ call, pay }) =>
    (await call(`POST /payments/${await pay()}/fulfillment`, { status: "shipped" })).id,
  "refund.succeeded": async ({ call, pay }) => (await call("POST /refunds", { payment_id: await pay() })).id,
  async "refund.failed"({ call, pay }) {
    const { id } = await call("POST /refunds", { payment_id: await pay(), manual: true });
    return (await call(`POST /refunds/${id}/cancel`)).id;
  },
  "invoice.issued": ({ invoice }) => invoice(),
  "invoice.partially_paid": async (scene) => (await payCash(scene, AMOUNT / 2)).invoice_id,
  "invoice.paid": async (scene) => (await payCash(scene, AMOUNT)).invoice_id,
  "invoice.overdue": ({ invoice }) => invoice({ due_date: daysAgo(1) }),
  "invoice.voided": async ({ call, invoice }) => (await call(`POST /invoices/${await invoice()}/void`)).id,
  async "invoice.reopened"(scene) {
    const { id, invoice_id } = await payCash(scene, AMOUNT);
    await scene.call(`POST /payments/${id}/undo`);
    return invoice_id;
  },
  "invoice.written_off": async ({ call, invoice }) => (await call(`POST /invoices/${await invoice()}/write_off`)).id,
  "subscription.created": ({ subscribe }) => subscribe(),
  "subscription.renewed": ({ subscribe }) => subscribe({}, { start_date: daysAgo(33) }),
  async "subscription.past_due"({ call, subscribe }) {
    const id = await subscribe({ days_until_due: 0 });
    await call("POST /sandbox/time/advance", { seconds: DAY / SECOND });
    return id;
  },
  "subscription.paused": async ({ call, subscribe }) =>
    (await call(`POST /subscriptions/${await subscribe()}/pause`)).id,
  async "subscription.resumed"({ call, subscribe }) {
    const { id } = await call(`POST /subscriptions/${await subscribe()}/pause`);
    return (await call(`POST /subscriptions/${id}/resume`)).id;
  },
  "subscription.canceled": async ({ call, subscribe }) =>
    (await call(`POST /subscriptions/${await subscribe()}/cancel`)).id,
  "payout.succeeded": ({ payOut }) => payOut("1234567890"),
  "payout.failed": ({ payOut }) => payOut("9999999999"),
  async "webhook_endpoint.test"({ call }) {
    const { data } = await call<List<WebhookEndpoint>>("GET /webhook_endpoints?limit=100");
    const endpoint = data.find(({ status }) => status === "enabled");
    if (!endpoint)
      throw new SetupError("This event is about a webhook endpoint. Add or enable one in test mode first.");
    await call(`POST /webhook_endpoints/${endpoint.id}/test`);
    return endpoint.id;
  },
};

/** Answers the event as the installation recorded it. */
export async function causeEvent(remote: Remote, type: EventType, reference?: string): Promise<Event> {
  const call: Call = async <Answer>(route: string, body?: object) =>
    (await askRemote<Answer>(remote, route, body)).answer;
  const id = await CAUSES[type](sceneFor(call, reference));
  const { data } = await call<List<Event>>(`GET /events?type=${type}&limit=100`);
  const event = data.find((one) => one.data.id === id);
  if (!event) throw new SetupError(`${id} was made, but it has no ${type} event yet. Look at it in the dashboard.`);
  return event;
}
