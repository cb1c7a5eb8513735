import { setTimeout as delay } from "node:timers/promises";
import type pg from "pg";
import { after, SECOND } from "@/lib/dates";
import { type Outcome, progress } from "@/scripts/harness/command";
import { withSetupApp } from "@/scripts/harness/merchants";
import type { StandIn } from "@/scripts/harness/stand-ins";
import { pollTask } from "@/server/money/payments/poll";
import type { AttemptRow } from "@/server/money/state/rows";
import { withClient } from "@/server/platform/db/client";
import { startCluster } from "./cluster";
import { diceFor } from "./dice";
import { callerGone } from "./moody-provider";
import { storeOpenAttempts } from "./open-attempts";
import { workersCatchUp } from "./time";

const PROVIDER_TAKES_MS = 100;
const HANGING = "khalti";
const WATCH_MS = 45 * SECOND;
/** A poll that is later than this was missed. It is the shortest step of the schedule. */
const GRACE_MS = 15 * SECOND;
/** No poll may fall due before all are stored. */
const STORING_MS_EACH = 4;

interface Gauge {
  name: string;
  hangs: boolean;
  /** The most calls in hand at once. */
  peak: number;
}

function gauge(standIn: StandIn): Gauge {
  const reading: Gauge = { name: standIn.provider.name, hangs: false, peak: 0 };
  let inHand = 0;
  standIn.interfere = async (request, answer) => {
    reading.peak = Math.max(reading.peak, ++inHand);
    const response = await answer();
    await (reading.hangs ? callerGone(request) : delay(PROVIDER_TAKES_MS));
    inHand--;
    return response;
  };
  return reading;
}

type Lag = Record<"polls_due" | "missed", number> & Record<`lag_${"p50" | "p99" | "max"}_ms`, number | null>;

/** Waits out the polls that fall due in one watch. Lag runs from the due time until the answer was stored. */
async function watch(db: pg.Client, attempts: AttemptRow[], from: Date): Promise<Lag> {
  const until = after(from, WATCH_MS);
  await delay(until.getTime() + GRACE_MS - Date.now());
  const due = attempts.filter(({ next_poll_at: at }) => at && at >= from && at < until);
  const { rows } = await db.query<Lag>(
    `select count(*)::int as polls_due, (count(*) filter (where lag is null or lag > $3))::int as missed,
            percentile_disc(0.5) within group (order by lag) as lag_p50_ms,
            percentile_disc(0.99) within group (order by lag) as lag_p99_ms, max(lag) as lag_max_ms
     from (select (select extract(epoch from min(created_at) - due_at) * 1000
                   from attempt_logs where attempt_id = due.id and source = 'poll')::int as lag
           from unnest($1::text[], $2::timestamptz[]) due (id, due_at)) polls`,
    [due.map(({ id }) => id), due.map(({ next_poll_at }) => next_poll_at), GRACE_MS],
  );
  const [lag] = rows;
  if (!lag) throw new Error("The lag could not be read.");
  return lag;
}

/** Makes every poll due at once, as after an outage, and answers the seconds until none is. */
async function catchUp(db: pg.Client): Promise<number> {
  const started = Date.now();
  await db.query("update attempts set next_poll_at = $1 where next_poll_at is not null", [new Date(started)]);
  await workersCatchUp(db);
  return Math.round((Date.now() - started) / SECOND);
}

/** Watches two workers poll many open attempts: in peace, while one provider hangs, and with all due at once. */
export async function provePoller(
  { openAttempts, seed, keep }: { openAttempts: number; seed: number; keep?: true },
  resources: AsyncDisposableStack,
): Promise<Outcome> {
  const { stack, members } = await startCluster(resources, keep);
  const start = after(new Date(), 3 * SECOND + openAttempts * STORING_MS_EACH);
  const attempts = await withSetupApp(stack, (app) =>
    storeOpenAttempts(app, stack, openAttempts, diceFor(seed, "ages"), start),
  );
  const gauges = stack.standIns.map(gauge);
  const limit = members.filter(({ role }) => role === "worker").length * pollTask.concurrency.perLane;
  const hang = (hangs: boolean): void => {
    for (const one of gauges) one.hangs = hangs && one.name === HANGING;
  };
  const takePeaks = (): Record<string, number> => {
    const peaks = Object.fromEntries(gauges.map(({ name, peak }) => [name, peak]));
    for (const one of gauges) one.peak = 0;
    return peaks;
  };

  return withClient(stack.project.databaseUrl, async (db) => {
    progress(`${attempts.length} attempts are open`);
    const steady = {
      ...(await watch(db, attempts, new Date(Math.max(start.getTime(), Date.now())))),
      peak_calls: takePeaks(),
    };
    progress(`${HANGING} hangs`);
    hang(true);
    const others = attempts.filter(({ provider }) => provider !== HANGING);
    const others_while_one_hangs = {
      hanging: HANGING,
      ...(await watch(db, others, new Date())),
      peak_calls: takePeaks(),
    };
    progress("every poll is due at once");
    hang(false);
    const all_due_at_once = { seconds: await catchUp(db), peak_calls: takePeaks() };

    const watches = [steady, others_while_one_hangs];
    const peaks = [...watches, all_due_at_once].flatMap(({ peak_calls }) => Object.values(peak_calls));
    return {
      passed: watches.every(({ polls_due, missed }) => polls_due > 0 && missed === 0) && Math.max(...peaks) <= limit,
      figures: {
        open_attempts: attempts.length,
        provider_takes_ms: PROVIDER_TAKES_MS,
        calls_at_once_limit: limit,
        steady,
        others_while_one_hangs,
        all_due_at_once,
      },
    };
  });
}
