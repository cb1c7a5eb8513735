// What a member does in the dashboard, timed at two sizes.
import { addDays } from "@/lib/calendar";
import { kathmanduDay } from "@/lib/dates";
import { withClient } from "@/server/platform/db/client";
import type { Dashboard } from "./dashboard";
import { median, percentile, rounded } from "./statistics";

const WARM_UP_ROUNDS = 10;

/** A paid payment that the member is after. Each round has another, so that no read is served from one warm page. */
interface Subject {
  id: string;
  provider_reference: string;
  reference: string;
  customer_name: string;
  customer_phone: string;
  created_at: Date;
}

/** A page, and text that it must hold: an empty list is quick, and must not count. */
type Read = (subject: Subject) => [path: string, holds: string];

const list = (query: Record<string, string>): string => `/payments?${new URLSearchParams(query)}`;
const surnameOf = ({ customer_name }: Subject): string => customer_name.split(" ")[1] ?? "";
const ANY_PAYMENT = "/payments/pay_";

const READS: Record<string, Read> = {
  list: () => [list({}), ANY_PAYMENT],
  list_deep_page: ({ id }) => [list({ starting_after: id }), ANY_PAYMENT],
  filter_common_status: () => [list({ status: "succeeded" }), ANY_PAYMENT],
  filter_rare_status: () => [list({ status: "on_hold" }), ANY_PAYMENT],
  filter_provider: () => [list({ provider: "connectips" }), ANY_PAYMENT],
  filter_dates({ created_at }) {
    const to = kathmanduDay(created_at);
    return [list({ from: addDays(to, -30), to }), ANY_PAYMENT];
  },
  search_id: ({ id }) => [list({ q: id }), `/payments/${id}`],
  search_provider_reference: ({ id, provider_reference }) => [list({ q: provider_reference }), `/payments/${id}`],
  search_order: ({ id, reference }) => [list({ q: reference }), `/payments/${id}`],
  search_phone: ({ id, customer_phone }) => [list({ q: customer_phone }), `/payments/${id}`],
  search_surname: (subject) => [list({ q: surnameOf(subject) }), ANY_PAYMENT],
  search_prefix: (subject) => [list({ q: surnameOf(subject).slice(0, 3) }), ANY_PAYMENT],
  search_two_words: ({ customer_name }) => [list({ q: customer_name }), ANY_PAYMENT],
  detail: ({ id, provider_reference }) => [`/payments/${id}`, provider_reference],
  search_words_never_together: () => [list({ q: "Sita Hari" }), "Nothing matches"],
  search_word_in_rare_status: () => [list({ q: "Shrestha", status: "on_hold" }), ANY_PAYMENT],
  ledger: () => ["/ledger", ANY_PAYMENT],
  ledger_refunds: () => ["/ledger?type=refund", ANY_PAYMENT],
  summary: ({ created_at }) => [
    `/reports?from=${addDays(kathmanduDay(created_at), -30)}&to=${kathmanduDay(created_at)}`,
    "eSewa",
  ],
  summary_of_the_month: () => ["/reports", "eSewa"],
  statements: () => ["/statements", "eSewa"],
  orders: () => ["/orders", "Baneshwor"],
  orders_delivered: () => ["/orders?status=delivered", "Baneshwor"],
  dues: () => ["/dues", "/customers/cus_"],
  customers: () => ["/customers", "/customers/cus_"],
  customer_search: () => ["/customers?q=Shrestha", "/customers/cus_"],
  invoices: () => ["/invoices", "/invoices/inv_"],
  messages: () => ["/messages", "/messages/msg_"],
  overview: () => ["", "and may be holding it."],
};

/** Ids are random, so the first few are spread over the whole year. */
async function subjectsOf({ stack }: Dashboard, count: number): Promise<Subject[]> {
  const { rows } = await withClient(stack.project.databaseUrl, (client) =>
    client.query<Subject>("select * from payments where paid_at is not null and seq > 100 order by id limit $1", [
      count,
    ]),
  );
  return rows;
}

async function time(dashboard: Dashboard, read: Read, subject: Subject | undefined): Promise<number> {
  if (!subject) throw new Error("There are too few payments.");
  const [path, holds] = read(subject);
  const started = performance.now();
  const page = await (await dashboard.get(path)).text();
  const ms = performance.now() - started;
  if (!page.includes(holds)) throw new Error(`The dashboard's ${path} lacks "${holds}".`);
  return ms;
}

/** Each read's times at both sizes, taken by turns. */
export async function compareReads(large: Dashboard, small: Dashboard, samples: number) {
  const rounds = WARM_UP_ROUNDS + samples;
  const [inLarge, inSmall] = [await subjectsOf(large, rounds), await subjectsOf(small, rounds)];
  const timings = Object.entries(READS).map(([name, read]) => ({
    name,
    read,
    many: [] as number[],
    few: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { read, many, few } of timings) {
      many.push(await time(large, read, inLarge[round]));
      few.push(await time(small, read, inSmall[round]));
    }
  }
  return timings.map(({ name, ...taken }) => {
    const [many, few] = [taken.many.slice(WARM_UP_ROUNDS), taken.few.slice(WARM_UP_ROUNDS)];
    return {
      name,
      ratio: rounded(percentile(many, 95) / percentile(few, 95)),
      p95_ms: rounded(percentile(many, 95), 1),
      small_p95_ms: rounded(percentile(few, 95), 1),
      median_ms: rounded(median(many), 1),
      small_median_ms: rounded(median(few), 1),
    };
  });
}
