import { z } from "zod";
import { SECOND } from "@/lib/dates";
import { paisa } from "@/lib/money";
import { isRecorded } from "@/lib/recorded-methods";
import type { Event } from "@/lib/schemas/event";
import type { LedgerEntry } from "@/lib/schemas/ledger";
import { fulfillmentStatus } from "@/lib/schemas/order";
import type { AttemptLogEntry } from "@/lib/schemas/payment";
import type { Moment } from "@/lib/story";
import { undoingOf } from "@/server/money/state/recorded";
import type { AttemptRow, RefundRow, State } from "@/server/money/state/rows";
import { findProvider } from "@/server/providers/registry";

interface Sources extends State {
  entries: LedgerEntry[];
  log: AttemptLogEntry[];
  events: Event[];
  /** Who last took each action of the audit log on this payment. */
  actors: Map<string, string>;
}

type Repeatable = Extract<Moment, { count: number }>;

const MAY_BE_MONEY = ["paid", "paid_and_refunded", "held", "unconfirmed"];
/** Answers that change something. Any run of the others is one wait. */
const DECISIVE = [...MAY_BE_MONEY, "failed"];

function verdictOf({ type, outcome }: Repeatable): string {
  return `${type} ${type === "returned" || DECISIVE.includes(outcome) ? outcome : ""}`;
}

function extend(run: Repeatable, { count, until, outcome }: Repeatable): void {
  Object.assign(run, { count: run.count + count }, until >= run.until && { until, outcome });
}

function ofLog({ kind, source, outcome, provider_status, created_at: at }: AttemptLogEntry, provider: string): Moment {
  if (kind === "handoff")
    return { type: findProvider(provider)?.method === "qr" ? "shown_code" : "left", at, provider };
  const once = { at, provider, count: 1, until: at };
  if (kind === "return") return { ...once, type: "returned", outcome };
  const hasGoneBack = outcome === "paid" && /refund/i.test(provider_status ?? "");
  return {
    ...once,
    type: source === "manual" ? "rechecked" : "asked",
    outcome: hasGoneBack ? "paid_and_refunded" : outcome,
  };
}

function ofRecordedEntry(
  { type, provider, refund_id, created_at, ...entry }: LedgerEntry,
  sources: Sources,
): Moment | undefined {
  const moved = { at: new Date(created_at), amount: paisa(Math.abs(entry.amount)) };
  if (type === "charge" && isRecorded(provider))
    return { ...moved, type: `recorded_${provider}`, by: sources.actors.get("payment.recorded") };
  if (refund_id !== undoingOf(sources)?.id) return undefined;
  return { ...moved, type: "undone", by: sources.actors.get("payment.undone") };
}

function ofEntry(entry: LedgerEntry, { log, entries, attempts, refunds }: Sources): Moment {
  const recorded = new Date(entry.created_at);
  // An answer is logged just after the money that it brought, and is told before it.
  const cause = log.find(
    ({ attempt_id, kind, created_at }) =>
      attempt_id === entry.attempt_id && kind === "status" && created_at >= recorded,
  );
  const at = cause && !entry.by_hand && +cause.created_at - +recorded < SECOND ? cause.created_at : recorded;
  const moved = { at, provider: entry.provider, amount: paisa(Math.abs(entry.amount)) };
  if (entry.type !== "refund") return { ...moved, type: entry.type === "charge" ? "received" : "fee" };
  const wasUndone = attempts.some(({ id, undone_amount }) => id === entry.attempt_id && undone_amount > 0);
  const wasMarked = entries.some(
    ({ attempt_id, type, by_hand }) => attempt_id === entry.attempt_id && type === "charge" && by_hand,
  );
  if (!entry.refund_id) return { ...moved, type: wasUndone && wasMarked ? "never_came" : "taken_back" };
  // Money that the provider has only stopped short of handing over has not gone back to anyone.
  const isUnasked = !entry.by_hand && refunds.some(({ id, at_provider }) => id === entry.refund_id && at_provider);
  if (isUnasked && wasUndone) return { ...moved, type: "taken_back" };
  return { ...moved, type: entry.by_hand ? "refunded_by_hand" : "refunded" };
}

function ofRefund({ at_provider, status, provider, amount, created_at, completed_at }: RefundRow): Moment[] {
  const started: Moment[] = at_provider ? [] : [{ type: "refund_started", at: created_at, provider, amount }];
  if (status !== "failed") return started;
  return [...started, { type: "refund_failed", at: completed_at ?? created_at, provider, amount }];
}

function decisionsOn(attempt: AttemptRow, { entries, actors }: Sources): Moment[] {
  const { id, provider, amount, decided_at, accepted_amount, paid_at } = attempt;
  const moments: Moment[] = [];
  if (decided_at) {
    const isPaid = entries.some((entry) => entry.attempt_id === id && entry.type === "charge" && entry.by_hand);
    const type = isPaid ? "marked_paid" : "marked_not_paid";
    moments.push({ type, at: decided_at, provider, amount, by: actors.get(`payment.${type}`) });
  }
  if (accepted_amount !== null && paid_at)
    moments.push({
      type: "accepted",
      at: paid_at,
      provider,
      amount: paisa(accepted_amount),
      by: actors.get("payment.accepted"),
    });
  return moments;
}

const fulfilled = z.object({ fulfillment_status: fulfillmentStatus });

function ofEvent({ type, timestamp, data }: Event): Moment[] {
  const at = new Date(timestamp);
  if (type === "payment.expired") return [{ type: "expired", at }];
  const status = type === "payment.fulfillment_updated" && fulfilled.safeParse(data).data?.fulfillment_status;
  return status ? [{ type: "fulfillment", at, status }] : [];
}

/** An attempt's polls are one line, where they began, until its answer changes. */
function ofAttempt({ id, provider, amount_received }: AttemptRow, { log, payment: { paid_at } }: Sources): Moment[] {
  const moments: Moment[] = [];
  let polls: Repeatable | undefined;
  // A push decides nothing, and the question that it made us ask is told.
  for (const entry of log.filter(({ attempt_id, kind }) => attempt_id === id && kind !== "push")) {
    const moment = ofLog(entry, provider);
    // Once another attempt has paid, "not paid" is no news, and would read as the last word.
    const isLeftBehind = paid_at !== null && moment.at >= paid_at && amount_received === 0;
    if (isLeftBehind && entry.kind === "status" && !MAY_BE_MONEY.includes(entry.outcome)) continue;
    if (moment.type !== "asked") moments.push(moment);
    else if (polls && verdictOf(polls) === verdictOf(moment)) extend(polls, moment);
    else {
      polls = moment;
      moments.push(moment);
    }
  }
  return moments;
}

/** Joins repeats that nothing else came between. Polls of two providers may take turns, and still join. */
function foldRepeats(moments: Moment[]): Moment[] {
  const runs = new Map<string, Repeatable>();
  return moments.filter((moment) => {
    if (!("count" in moment)) {
      runs.clear();
      return true;
    }
    const run = runs.get(moment.provider);
    const isRepeat = run !== undefined && verdictOf(run) === verdictOf(moment);
    if (isRepeat) extend(run, moment);
    else runs.set(moment.provider, moment);
    return !isRepeat;
  });
}

/** Oldest first. Of two things in one instant, the cause is listed first here, and stays first. */
export function timelineOf(sources: Sources): Moment[] {
  const { payment, attempts, refunds, entries, events } = sources;
  const ifAny = (type: "canceled" | "reviewed", at: Date | null): Moment[] => (at ? [{ type, at }] : []);
  const moments: Moment[] = [
    { type: payment.payment_link_id ? "ordered" : "created", at: payment.created_at },
    ...attempts.flatMap((attempt) => ofAttempt(attempt, sources)),
    ...attempts.flatMap((attempt) => decisionsOn(attempt, sources)),
    ...refunds.filter((refund) => refund !== undoingOf(sources)).flatMap(ofRefund),
    ...entries.map((entry) => ofRecordedEntry(entry, sources) ?? ofEntry(entry, sources)),
    ...ifAny("canceled", payment.canceled_at),
    ...events.toReversed().flatMap(ofEvent),
    ...ifAny("reviewed", payment.reviewed_at),
  ];
  return foldRepeats(moments.toSorted((a, b) => +a.at - +b.at));
}
