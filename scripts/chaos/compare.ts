// The judge. It is pure, and shares no rule with the product: it only sets the records side by side.
import type { Notice, Records, StoredAttempt, StoredEntry, StoredPayment, Taking } from "./records";

/** Each discrepancy is a sentence. */
export type Findings = Record<
  "lost" | "double_counted" | "false_successes" | "undelivered" | "ledger_mismatches" | "oversold_in_time",
  string[]
>;

const SUCCEEDED = "payment.succeeded";
const DUPLICATE = "payment.duplicate_paid";
const PAID = ["succeeded", "partially_refunded", "refunded"];

/** One attempt, with what its provider's books and our ledger say of it. */
interface Line {
  attempt: StoredAttempt;
  taking: Taking | undefined;
  entries: StoredEntry[];
  /** By the books, what the merchant still has. */
  held: number;
  /** The provider took what was asked, or the merchant accepted what it took. */
  pays: boolean;
}

/** One payment, with all that each side knows of it. */
interface Story {
  payment: StoredPayment;
  lines: Line[];
  events: Notice[];
  posts: Records["posts"];
  wasRefunded: boolean;
}

function isCounted({ attempt }: Line): boolean {
  return attempt.status === "succeeded" || attempt.status === "duplicate";
}

function distinct(notices: Notice[], type: string): number {
  return new Set(notices.filter((notice) => notice.type === type).map(({ id }) => id)).size;
}

function byId<T extends { id: string }>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.id, row]));
}

export function sum<T>(rows: T[], of: (row: T) => number): number {
  return rows.reduce((total, row) => total + of(row), 0);
}

/** Without a sign. */
export function totalOf(entries: StoredEntry[], type: string): number {
  return sum(entries, (entry) => (entry.type === type ? Math.abs(entry.paisa) : 0));
}

/** What the merchant still has of a taking. */
export function heldBy({ attemptId, paisa, returned }: Taking, paidBack: Records["paidBack"]): number {
  return Math.max(0, paisa - returned - (paidBack.get(attemptId) ?? 0));
}

function storiesOf(records: Records): Story[] {
  const takingFor = new Map(records.takings.map((taking) => [taking.attemptId, taking]));
  const entriesOf = Map.groupBy(records.entries, (entry) => entry.attemptId);
  const attemptsOf = Map.groupBy(records.attempts, (attempt) => attempt.paymentId);
  const eventsOf = Map.groupBy(records.events, (event) => event.paymentId);
  const postsOf = Map.groupBy(records.posts, (post) => post.paymentId);
  return records.payments.map((payment) => ({
    payment,
    lines: (attemptsOf.get(payment.id) ?? []).map((attempt) => {
      const found = takingFor.get(attempt.id);
      const taking = found?.provider === attempt.provider ? found : undefined;
      const held = taking ? heldBy(taking, records.paidBack) : 0;
      const isEnough = taking?.paisa === payment.paisa || records.accepted.has(attempt.id);
      return {
        attempt,
        taking,
        entries: entriesOf.get(attempt.id) ?? [],
        held,
        pays: isEnough && taking?.wasWithMerchant === true,
      };
    }),
    events: eventsOf.get(payment.id) ?? [],
    posts: postsOf.get(payment.id) ?? [],
    wasRefunded: records.refunded.has(payment.id),
  }));
}

function findLost({ payment, lines }: Story): string[] {
  return lines.flatMap((line) => {
    const { attempt, taking, entries, held, pays } = line;
    const isWhole = pays && held === taking?.paisa;
    const isRecorded =
      totalOf(entries, "charge") > 0 && (!isWhole || (isCounted(line) && PAID.includes(payment.status)));
    const state = `the attempt is ${attempt.status} and its payment ${payment.status}`;
    return held === 0 || isRecorded
      ? []
      : [`${attempt.provider} took ${taking?.paisa} paisa for ${attempt.id}, but ${state}`];
  });
}

function findDoubleCounted({ payment, lines, events, posts }: Story): string[] {
  if (lines.filter(({ attempt }) => attempt.status === "succeeded").length > 1)
    return [`${payment.id} has more than one succeeded attempt`];
  // A repeat of one event is no double count: merchants are told to keep its id.
  const notices = [...events, ...posts];
  if (distinct(notices, SUCCEEDED) > 1) return [`${payment.id} was announced as paid under more than one event id`];
  if (distinct(notices, DUPLICATE) > Math.max(lines.filter(({ pays }) => pays).length - 1, 0))
    return [`${payment.id} was announced as paid again more often than it was`];
  return [];
}

function findFalseSuccesses({ payment, lines, posts }: Story): string[] {
  const unbacked = lines.filter((line) => isCounted(line) && !line.pays);
  if (unbacked.length > 0)
    return unbacked.map(({ attempt }) => `${attempt.provider} never took the total for ${attempt.id}`);
  if (payment.status === "succeeded" && !lines.some(({ pays, held }) => pays && held > 0))
    return [`${payment.id} is succeeded, and the merchant has no money for it`];
  const isBacked = ({ merchantId, paisa }: Notice): boolean =>
    lines.some(({ pays }) => pays) && paisa === payment.paisa && merchantId === payment.merchantId;
  return posts.some((post) => post.type === SUCCEEDED && !isBacked(post))
    ? [`a merchant was told of money for ${payment.id} that it did not get`]
    : [];
}

function findUnheard({ events, posts, mailOnlyMerchantId }: Records): string[] {
  const keyOf = ({ id, type, merchantId }: Notice): string => `${type} ${id} of ${merchantId}`;
  const accepted = new Set(posts.filter((post) => post.accepted).map(keyOf));
  return events
    .filter((event) => event.merchantId !== mailOnlyMerchantId && !accepted.has(keyOf(event)))
    .map((event) => `${keyOf(event)} never reached its merchant`);
}

function findUnannounced({ payment, lines, events }: Story): string[] {
  // Money that pays an emptied payment again is told as needing review.
  const told = sum([SUCCEEDED, DUPLICATE, "payment.needs_review"], (type) => distinct(events, type));
  return told < lines.filter(isCounted).length ? [`${payment.id} has money recorded without an event`] : [];
}

function findMismatches({ payment, lines, wasRefunded }: Story): string[] {
  const wrongLines = lines.flatMap(({ attempt, taking, entries, held }) => {
    const [charged, refunded, fees] = [totalOf(entries, "charge"), totalOf(entries, "refund"), totalOf(entries, "fee")];
    const wasNeverSeen = taking?.isReversed && charged === 0;
    const books = wasNeverSeen || !taking ? [0, 0, 0] : [taking.paisa, held, taking.fee];
    const ledger = [charged, charged - refunded, fees];
    return String(ledger) === String(books)
      ? []
      : [`${attempt.id} charged, holds and cost ${ledger}, and by the books ${books}`];
  });
  // No shopper here both pays twice and pays another amount, so whatever is held beyond one payment is owed back.
  const held = sum(lines, (line) => (isCounted(line) ? line.held : 0));
  const owed = wasRefunded ? held : Math.max(0, held - payment.paisa);
  // On a customer's account it is their credit, which has a judge of its own.
  const isOwedWrong = wrongLines.length === 0 && payment.toReturn !== (payment.customerId ? 0 : owed);
  return isOwedWrong
    ? [`${payment.id} has ${payment.toReturn} paisa to give back, and by the books ${owed}`]
    : wrongLines;
}

/** The ledger has been held against the books line by line, so an overview that equals it equals them. */
function findWrongOverviews({ overviews, entries }: Records): string[] {
  const entriesOf = Map.groupBy(entries, (entry) => entry.merchantId);
  return [...overviews].flatMap(([merchantId, overview]) =>
    Object.entries(overview).flatMap(([type, shown]) => {
      const total = totalOf(entriesOf.get(merchantId) ?? [], type);
      return shown === total
        ? []
        : [`the overview of ${merchantId} shows ${shown} paisa of type ${type}, not ${total}`];
    }),
  );
}

function findOversold({ payments, ticketsPaidInTime }: Records): string[] {
  const soldOn = Map.groupBy(
    payments.filter(({ status }) => status === "succeeded"),
    ({ linkId }) => linkId,
  );
  return payments
    .filter(
      ({ id, oversold, linkId }) => ticketsPaidInTime.has(id) && (oversold || (soldOn.get(linkId)?.length ?? 0) > 1),
    )
    .map(({ id }) => `${id} was paid in time, and its ticket was sold again`);
}

export function compare(records: Records): Findings {
  const stories = storiesOf(records);
  const orders = Map.groupBy(records.payments, ({ merchantId, reference }) => `${reference} of ${merchantId}`);
  const [known, attempts] = [byId(records.payments), byId(records.attempts)];
  const strays = records.posts.filter(({ type, paymentId }) => type === SUCCEEDED && !known.has(paymentId));
  return {
    lost: [
      ...stories.flatMap(findLost),
      ...records.takings
        .filter(({ attemptId }) => !attempts.has(attemptId))
        .map(({ attemptId }) => `${attemptId} was paid, and is not stored`),
      ...records.acknowledged.filter((id) => !known.has(id)).map((id) => `${id} was created, and is gone`),
    ],
    double_counted: [
      ...[...orders]
        .filter(([, made]) => made.length > 1)
        .map(([order, made]) => `${order} is ${made.length} payments`),
      ...stories.flatMap(findDoubleCounted),
    ],
    false_successes: [
      ...stories.flatMap(findFalseSuccesses),
      ...[...byId(strays).values()].map(({ paymentId }) => `${paymentId} was announced as paid, and does not exist`),
    ],
    undelivered: [...findUnheard(records), ...stories.flatMap(findUnannounced)],
    ledger_mismatches: [...stories.flatMap(findMismatches), ...findWrongOverviews(records)],
    oversold_in_time: findOversold(records),
  };
}
