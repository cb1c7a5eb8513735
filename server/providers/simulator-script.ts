// A simulator's payment page, as a table of what each button does. The wire protocol stays with each simulator.
import { html } from "hono/html";
import { type Scenario, scenarioOf, TIMES_OUT_AFTER } from "@/lib/test-values";
import type { SimulatorHost, SimulatorStore } from "./simulator";
import { amountDue, badGateway, choice, htmlAnswer, type Markup, tabClosed, timedOut } from "./simulator-page";

export interface Booked<Status extends string = string, Detour extends string = string> {
  paisa: number;
  /** The merchant, as the page names it. */
  payee: string;
  status: Status;
  /** When it stops being payable, and what it then becomes. */
  lapse?: { at: number; to: Status };
  /** What the status call says instead, until a time. */
  detour?: { says: Detour; until: number };
  /** When a button was last pressed while it could be paid. */
  triedAt?: number;
  /** The `flaky` test amount has had its one 502. */
  hasStumbled?: boolean;
}

export interface Action<B extends Booked> {
  label: string;
  from: B["status"][];
  /** Without this the status stays as it is. */
  to?: B["status"];
  /** Other facts that it sets. */
  also?: Partial<B> | ((booking: B) => Partial<B>);
  /** Where the shopper's browser goes. */
  exit: "success" | "failure" | "tab_closed" | "stay" | "timeout";
  detour?: NonNullable<B["detour"]>["says"];
  /** How long the detour lasts, if not 45 s. */
  lasts?: number;
}

export interface Script<B extends Booked> {
  label: string;
  /** By the value that the button posts. */
  actions: Record<string, Action<B>> & Record<"pay", Action<B>>;
  /** How "Pay" differs for a test amount. */
  steered: Record<Exclude<Scenario, "flaky">, Partial<Action<B>>>;
  /** What `decideHold` makes of the `hold` amount's status. */
  decisions: Record<"release" | "reject", B["status"]>;
  /** What the page says of a status, where the word alone is not enough. */
  notices?: Partial<Record<B["status"], string>>;
  pageUrl(booking: B, host: SimulatorHost): string;
  /** Where the shopper is sent back to, or the answer that they get instead. */
  leave(exit: "success" | "failure", booking: B, host: SimulatorHost): Promise<string | Response>;
}

const EVERYDAY = ["pay", "pay_no_return", "cancel"];

export function bookingKey(id: string): string {
  return `booking:${id}`;
}

/** A booking as it stands now. */
export async function findBooking<B extends Booked>(host: SimulatorHost, id: string): Promise<B | undefined> {
  const booking = await host.store.get<B>(bookingKey(id));
  if (!booking) return undefined;
  const { status, lapse, detour } = booking;
  const now = host.now().getTime();
  return {
    ...booking,
    status: lapse && now >= lapse.at ? lapse.to : status,
    detour: detour && now < detour.until ? detour : undefined,
  };
}

function factsOf<B extends Booked>(also: Action<B>["also"], booking: B): Partial<B> | undefined {
  return typeof also === "function" ? also(booking) : also;
}

function bookingPage<B extends Booked>({ actions, notices }: Script<B>, booking: B): Markup {
  const status: B["status"] = booking.status;
  const buttons = (isEveryday: boolean): Markup[] =>
    Object.entries(actions)
      .filter(([name, action]) => action.from.includes(status) && EVERYDAY.includes(name) === isEveryday)
      .map(([name, action]) => choice(name, action.label, name === "pay" ? "button" : "button quiet"));
  const isPayable = actions.pay.from.includes(status);
  const notice = notices?.[status] ?? (isPayable ? null : `This booking is over. Its status is ${status}.`);
  const others = isPayable
    ? html`<details><summary>Rehearse a fault</summary><div class="stack">${buttons(false)}</div></details>`
    : buttons(false);
  return html`${amountDue(booking.paisa, booking.payee)}${notice && html`<p class="notice">${notice}</p>`}
    <form method="post" class="stack">${buttons(true)}${others}</form>`;
}

/** Shows a booking's page, or does what the button that was pressed on it says. */
export async function playPage<B extends Booked>(
  script: Script<B>,
  id: string,
  request: Request,
  host: SimulatorHost,
): Promise<Response> {
  const { label, actions } = script;
  const booking = await findBooking<B>(host, id);
  if (!booking)
    return htmlAnswer(label, 404, html`<p class="notice">There is no such booking. Start again from the checkout.</p>`);
  const name = new URLSearchParams(await request.text()).get("action") ?? "";
  const pressed = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (!pressed?.from.includes(booking.status)) return htmlAnswer(label, name ? 409 : 200, bookingPage(script, booking));

  const scenario = name === "pay" ? scenarioOf(booking.paisa) : undefined;
  if (scenario === "flaky" && !booking.hasStumbled) {
    await host.store.put(bookingKey(id), { ...booking, hasStumbled: true });
    return badGateway(label, script.pageUrl(booking, host));
  }
  const steering = scenario && scenario !== "flaky" ? script.steered[scenario] : {};
  const { to = booking.status, also, exit, detour, lasts = TIMES_OUT_AFTER }: Action<B> = { ...pressed, ...steering };
  const until = host.now().getTime() + lasts;
  const changed: B = {
    ...booking,
    ...factsOf(also, booking),
    status: to,
    triedAt: actions.pay.from.includes(booking.status) ? host.now().getTime() : booking.triedAt,
    lapse: undefined,
    detour: detour && { says: detour, until },
  };
  await host.store.put(bookingKey(id), changed);

  if (exit === "tab_closed") return htmlAnswer(label, 200, tabClosed(label));
  if (exit === "stay") return new Response(null, { status: 303, headers: { Location: script.pageUrl(booking, host) } });
  const next = await script.leave(exit === "success" ? "success" : "failure", changed, host);
  if (typeof next !== "string") return next;
  return exit === "timeout"
    ? timedOut(label, host, next)
    : new Response(null, { status: 302, headers: { Location: next } });
}

/** Ends the wait of a booking that the `hold` test amount stopped. Says whether there was one. */
export async function decideHeld<B extends Booked>(
  script: Script<B>,
  store: SimulatorStore,
  id: string,
  decision: "release" | "reject",
): Promise<boolean> {
  const booking = await store.get<B>(bookingKey(id));
  if (!booking || booking.status !== script.steered.hold.to) return false;
  await store.put(bookingKey(id), { ...booking, status: script.decisions[decision] });
  return true;
}

/** Presses one of a booking's buttons with no browser. Says whether its page had that button. */
export async function pressButton<B extends Booked>(
  host: SimulatorHost,
  id: string,
  action: Action<B> | undefined,
): Promise<boolean> {
  const booking = await findBooking<B>(host, id);
  if (!booking || !action?.from.includes(booking.status)) return false;
  const status = action.to ?? booking.status;
  await host.store.put(bookingKey(id), { ...booking, ...factsOf(action.also, booking), status });
  return true;
}
