// The judge. It is pure, and shares no rule with the product: it only sets three records side by side.

/** Money that a provider's own store says it took. */
export interface Taking {
  attemptId: string;
  provider: string;
  paisa: number;
}

export interface StoredPayment {
  id: string;
  merchantId: string;
  /** The merchant's order. */
  reference: string;
  status: string;
  paisa: number;
}

export interface StoredAttempt {
  id: string;
  paymentId: string;
  provider: string;
  status: string;
  paisa: number;
}

/** An event, as the database holds it or as a merchant read it. */
export interface Notice {
  id: string;
  merchantId: string;
  type: string;
  paymentId: string;
  paisa: number;
}

export interface Records {
  takings: Taking[];
  /** The ids of the payments that the API said it had created. */
  acknowledged: string[];
  payments: StoredPayment[];
  attempts: StoredAttempt[];
  events: Notice[];
  /** Every post with a good signature, repeats included. `accepted` says that the receiver answered 200. */
  posts: (Notice & { accepted: boolean })[];
}

/** Each discrepancy is a sentence. */
export type Findings = Record<"lost" | "double_counted" | "false_successes" | "undelivered", string[]>;

const SUCCEEDED = "payment.succeeded";
const DUPLICATE = "payment.duplicate_paid";

function isCounted({ status }: StoredAttempt): boolean {
  return status === "succeeded" || status === "duplicate";
}

function isSame(taking: Taking | undefined, attempt: StoredAttempt): boolean {
  return taking?.provider === attempt.provider && taking.paisa === attempt.paisa;
}

function distinct(notices: Notice[], type: string): number {
  return new Set(notices.filter((notice) => notice.type === type).map(({ id }) => id)).size;
}

function byId<T extends { id: string }>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.id, row]));
}

function findLost({ takings, acknowledged, payments, attempts }: Records): string[] {
  const [paymentById, attemptById] = [byId(payments), byId(attempts)];
  const unrecorded = takings.flatMap((taking) => {
    const attempt = attemptById.get(taking.attemptId);
    const payment = paymentById.get(attempt?.paymentId ?? "");
    const isRecorded = attempt && isCounted(attempt) && isSame(taking, attempt) && payment?.status === "succeeded";
    const state = `the attempt is ${attempt?.status ?? "missing"} and its payment ${payment?.status ?? "missing"}`;
    return isRecorded ? [] : [`${taking.provider} took ${taking.paisa} paisa for ${taking.attemptId}, but ${state}`];
  });
  const vanished = acknowledged.filter((id) => !paymentById.has(id)).map((id) => `${id} was created, and is gone`);
  return [...unrecorded, ...vanished];
}

/** One payment, with all that each side knows of it. */
interface Story {
  payment: StoredPayment;
  counted: StoredAttempt[];
  /** Its attempts that a provider really took the whole total for. */
  taken: StoredAttempt[];
  events: Notice[];
  posts: Records["posts"];
}

function storiesOf({ takings, payments, attempts, events, posts }: Records): Story[] {
  const takingFor = new Map(takings.map((taking) => [taking.attemptId, taking]));
  const attemptsOf = Map.groupBy(attempts, (attempt) => attempt.paymentId);
  const eventsOf = Map.groupBy(events, (event) => event.paymentId);
  const postsOf = Map.groupBy(posts, (post) => post.paymentId);
  return payments.map((payment) => {
    const own = attemptsOf.get(payment.id) ?? [];
    return {
      payment,
      counted: own.filter(isCounted),
      taken: own.filter((attempt) => isSame(takingFor.get(attempt.id), attempt) && attempt.paisa === payment.paisa),
      events: eventsOf.get(payment.id) ?? [],
      posts: postsOf.get(payment.id) ?? [],
    };
  });
}

function findDoubleCounted({ payment, counted, taken, events, posts }: Story): string[] {
  if (counted.filter(({ status }) => status === "succeeded").length > 1)
    return [`${payment.id} has more than one succeeded attempt`];
  // A repeat of one event is no double count: merchants are told to keep its id.
  const notices = [...events, ...posts];
  if (distinct(notices, SUCCEEDED) > 1) return [`${payment.id} was announced as paid under more than one event id`];
  if (distinct(notices, DUPLICATE) > Math.max(taken.length - 1, 0))
    return [`${payment.id} was announced as paid again more often than it was`];
  return [];
}

function findFalseSuccesses({ payment, counted, taken, posts }: Story): string[] {
  const unbacked = counted.filter((attempt) => !taken.includes(attempt));
  if (unbacked.length > 0) return unbacked.map(({ id, provider }) => `${provider} never took the total for ${id}`);
  if (payment.status === "succeeded" && taken.length === 0) return [`${payment.id} succeeded, and nobody paid`];
  const isBacked = ({ merchantId, paisa }: Notice): boolean =>
    taken.length > 0 && paisa === payment.paisa && merchantId === payment.merchantId;
  return posts.some((post) => post.type === SUCCEEDED && !isBacked(post))
    ? [`a merchant was told of money for ${payment.id} that it did not get`]
    : [];
}

function findUndelivered({ payment, counted, events, posts }: Story): string[] {
  const accepted = byId(posts.filter((post) => post.accepted && post.merchantId === payment.merchantId));
  const unheard = events.filter(({ id, type }) => accepted.get(id)?.type !== type);
  const owed = distinct(events, SUCCEEDED) + distinct(events, DUPLICATE) < counted.length;
  return [
    ...unheard.map(({ id, type }) => `${type} ${id} of ${payment.id} never reached its merchant`),
    ...(owed ? [`${payment.id} has money recorded without an event`] : []),
  ];
}

export function compare(records: Records): Findings {
  const stories = storiesOf(records);
  const orders = Map.groupBy(records.payments, ({ merchantId, reference }) => `${reference} of ${merchantId}`);
  const known = byId(records.payments);
  const strays = records.posts.filter(({ type, paymentId }) => type === SUCCEEDED && !known.has(paymentId));
  return {
    lost: findLost(records),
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
    undelivered: stories.flatMap(findUndelivered),
  };
}
