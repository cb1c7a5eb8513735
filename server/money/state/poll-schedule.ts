// When an attempt is next asked about. docs/operating/architecture.md has these times as a table.

import { after, DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";
import { isRecorded } from "@/lib/recorded-methods";
import { tookMoney } from "@/lib/schemas/payment";
import { USUAL_POLLS } from "@/server/providers/poll-times";
import { providerNamed } from "@/server/providers/registry";
import type { Answered } from "./answers";
import type { Draft } from "./draft";
import type { AttemptRow } from "./rows";

/** At this age polling ends regardless, and a person is asked to look. */
const LAST_POLL = 7 * DAY;
/** How long a word of "paid" may go unconfirmed before a person is asked. */
const CLAIM_PATIENCE = HOUR;
/** Counted from when it was paid. */
const RECHECKS = [HOUR, DAY, 3 * DAY, 7 * DAY];
/** A code that is paid twice is mostly paid again while the shopper still doubts that it went through. */
const RECHECKS_FOR_REPEATS = [20 * SECOND, MINUTE, 3 * MINUTE, 10 * MINUTE];
/** A recheck that gets no clear answer is tried again, until this age. */
const LAST_RECHECK = 10 * DAY;

const WATCHED_POLL = 3 * SECOND;
/** A screen says that it is still there well within this time. */
export const WATCH_LASTS = 12 * SECOND;

/** Among one merchant's polls that are due, the higher goes first. */
const PRIORITY = { claimed: 2, young: 1, old: 0, recheck: -1 };
const YOUNG = 10 * MINUTE;

function pollTimes({ provider }: AttemptRow): number[] {
  return providerNamed(provider).pollTimes ?? USUAL_POLLS;
}

function ageAt(start: Date, time: Date): number {
  return time.getTime() - start.getTime();
}

/** From here on, "not found" can no longer mean "not yet". */
export function isPastUsualEnd(attempt: AttemptRow, time: Date): boolean {
  return ageAt(attempt.created_at, time) >= Math.max(...pollTimes(attempt));
}

/** The first of `ages` that is still ahead. Polls that were missed are not made up for. */
function nextAge(age: number, ages: number[]): number | undefined {
  const ahead = ages.filter((candidate) => candidate > age);
  return ahead.length > 0 ? Math.min(...ahead) : undefined;
}

/** While the provider has no clear word, it is asked at least this often. */
function nextRetry(age: number): number {
  const step = age < 70 * MINUTE ? 5 * MINUTE : HOUR;
  return (Math.floor(age / step) + 1) * step;
}

function setPoll(attempt: AttemptRow, start: Date, age: number | undefined, priority: number): void {
  attempt.next_poll_at = age === undefined ? null : after(start, age);
  if (attempt.next_poll_at) attempt.poll_priority = priority;
}

function scheduleRecheck({ now }: Draft, attempt: AttemptRow, { verdict }: Partial<Answered>): void {
  const start = attempt.polls_from ?? attempt.paid_at ?? attempt.created_at;
  const age = ageAt(start, now);
  const isRefunded =
    attempt.provider_refunded === "full" && (verdict?.outcome !== "paid" || verdict.refunded === "full");
  const { reportsReversals, listsTransfers } = providerNamed(attempt.provider);
  const isOver = !listsTransfers && (isRefunded || !reportsReversals);
  const ages = [...RECHECKS, ...(listsTransfers ? RECHECKS_FOR_REPEATS : [])];
  const mayRetry = verdict !== undefined && verdict.outcome !== "paid" && !attempt.decided_at && age < LAST_RECHECK;
  const retry = mayRetry ? [Math.min(age + Math.max(HOUR, Math.round(age / 8)), LAST_RECHECK)] : [];
  setPoll(attempt, start, isOver ? undefined : nextAge(age, [...ages, ...retry]), PRIORITY.recheck);
}

function scheduleUnpaid({ now, payment }: Draft, attempt: AttemptRow, { askedAt, verdict }: Partial<Answered>): void {
  const start = attempt.polls_from ?? attempt.created_at;
  const age = ageAt(start, now);
  const saidUnpaid = askedAt !== undefined && attempt.unpaid_at === askedAt;
  const isSettled =
    saidUnpaid && verdict?.outcome !== "pending" && attempt.status === "failed" && isPastUsualEnd(attempt, askedAt);
  const isOverdue = attempt.claimed_at !== null && ageAt(attempt.claimed_at, now) >= CLAIM_PATIENCE;
  const hasNoAnswer = attempt.needs_review || isOverdue || age >= LAST_POLL;
  attempt.needs_review =
    !isSettled && hasNoAnswer && !attempt.decided_at && (attempt.status !== "failed" || age >= DAY);

  const isUndecided = verdict !== undefined && !saidUnpaid && !attempt.decided_at;
  const ages = [...pollTimes(attempt), 3 * DAY, LAST_POLL, ...(isUndecided ? [nextRetry(age)] : [])];
  const next = isSettled || age >= LAST_POLL ? undefined : nextAge(age, ages);
  const priority = attempt.claimed_at ? PRIORITY.claimed : (next ?? 0) <= YOUNG ? PRIORITY.young : PRIORITY.old;
  setPoll(attempt, start, next, priority);

  // A payment does not expire until each of its attempts has been asked about since its time ran out.
  const { expires_at, status } = payment;
  const isOwedLastAsk = (status === "pending" || status === "failed") && (askedAt ?? attempt.created_at) < expires_at;
  if (isOwedLastAsk && attempt.next_poll_at && attempt.next_poll_at >= expires_at)
    setPoll(attempt, expires_at, 0, Math.max(priority, PRIORITY.young));
  if (attempt.watched_until && attempt.watched_until > now) pollBy(attempt, after(now, WATCHED_POLL));
}

function pollBy(attempt: AttemptRow, time: Date): void {
  if (attempt.next_poll_at && attempt.next_poll_at > time) setPoll(attempt, time, 0, PRIORITY.claimed);
}

/** Screens only extend this time, and the poller does the asking. So it asks once, however many there are. */
export function watch({ now }: Draft, attempt: AttemptRow): void {
  if (attempt.status !== "pending") return;
  const wasAway = attempt.watched_until !== null && attempt.watched_until <= now;
  attempt.watched_until = after(now, WATCH_LASTS);
  // A shopper who comes back from the bank's app has most likely paid.
  pollBy(attempt, after(now, wasAway ? 0 : WATCHED_POLL));
}

/** Sets an attempt's next poll: after an answer, or with none, because its schedule starts or starts again. */
export function schedulePoll(draft: Draft, attempt: AttemptRow, answered?: Answered): void {
  if (attempt.repeat_of || isRecorded(attempt.provider)) return;
  const isSettledMoney = tookMoney(attempt.status) || (attempt.status === "failed" && attempt.amount_received > 0);
  if (isSettledMoney) scheduleRecheck(draft, attempt, answered ?? {});
  else scheduleUnpaid(draft, attempt, answered ?? {});
}
