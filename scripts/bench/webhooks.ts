// How long a merchant waits to be told, against a bare queue, and beside a merchant whose endpoint hangs.
import { EventEmitter, once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { PgBoss } from "pg-boss";
import { request } from "undici";
import type { StartedAttempt } from "@/lib/schemas/payment";
import { progress } from "@/scripts/harness/command";
import { addMerchant, withSetupApp } from "@/scripts/harness/merchants";
import { type Arrival, startReceiver } from "@/scripts/harness/receiver";
import { withClient } from "@/server/platform/db/client";
import { recordEvent } from "@/server/platform/events/record";
import { inTransaction, loadTenant } from "@/server/platform/tenant";
import { poster, usualOrder } from "./api";
import { median, percentile, rounded } from "./statistics";
import { type Installation, install, type Run, type Trial } from "./trial";

/** Lets the last delivery's bookkeeping end, and spreads the samples over several of the worker's sweeps. */
const PAUSE_MS = 30;

/** Answers one waiting time, in milliseconds. */
type Sampler = () => Promise<number>;

async function listen({ resources }: Run): Promise<{ url: string; next(): Promise<Arrival> }> {
  const arrivals = new EventEmitter<{ arrival: [Arrival] }>();
  const url = await startReceiver(resources, (arrival, response) => {
    response.end();
    arrivals.emit("arrival", arrival);
  });
  return { url, next: async () => (await once(arrivals, "arrival"))[0] };
}

/** From just before the job is stored. Its worker is woken by NOTIFY, and keeps its connection to the receiver. */
async function bareQueue(run: Run, connectionString: string): Promise<Sampler> {
  const receiver = await listen(run);
  const boss = new PgBoss({ connectionString, schema: "floor", useListenNotify: true });
  await boss.start();
  run.resources.defer(() => boss.stop());
  await boss.createQueue("post", { notify: true });
  await boss.work("post", async ([job]) => {
    await (await request(receiver.url, { method: "POST", body: JSON.stringify(job?.data) })).body.dump();
  });
  return async () => {
    const [arrival, started] = [receiver.next(), performance.now()];
    await boss.send("post", usualOrder());
    return (await arrival).at - started;
  };
}

/** From the moment that the provider answers "paid", so the whole of the settling transaction is counted. */
async function settling(run: Run, { stack, merchant }: Installation): Promise<Sampler> {
  const post = poster(stack.url, merchant.keys.live);
  const receiver = await listen(run);
  await post("/webhook_endpoints", { url: receiver.url });
  const esewa = stack.standIns.find(({ provider }) => provider.name === "esewa");
  if (!esewa) throw new Error("The stack has no eSewa.");
  let answeredAt = 0;
  esewa.interfere = async (_, answer) => {
    const response = await answer();
    answeredAt = performance.now();
    return response;
  };
  const submit = (url: string, fields: Record<string, string>): Promise<Response> =>
    fetch(url, { method: "POST", body: new URLSearchParams(fields), redirect: "manual" });

  return async () => {
    const { id } = await post("/payments", usualOrder());
    const { next_action } = await post<StartedAttempt>(`/payments/${id}/attempts`, { provider: "esewa" });
    if (next_action.type !== "form") throw new Error("eSewa takes a form.");
    const page = (await submit(next_action.url, next_action.fields)).headers.get("location");
    await submit(page ?? "", { action: "pay" });
    const [{ body, at }] = await Promise.all([receiver.next(), post(`/payments/${id}/sync`)]);
    if (!body.includes('"payment.succeeded"') || !body.includes(id)) throw new Error(`Another event came: ${body}`);
    return at - answeredAt;
  };
}

/** Gives another merchant a backlog. The function that it answers throws unless that is still stuck. */
async function addNoisyNeighbour(run: Run, { stack }: Installation): Promise<() => Promise<void>> {
  let hung = 0;
  const url = await startReceiver(run.resources, () => hung++);
  await withSetupApp(stack, async (app) => {
    const { id, keys } = await addMerchant(app, stack, "Noisy Neighbour");
    const post = poster(stack.url, keys.live);
    await post("/webhook_endpoints", { url });
    const payment = await post("/payments", usualOrder());
    await inTransaction(await loadTenant(app, { merchantId: id, mode: "live" }), async (tx) => {
      for (let made = 0; made < run.size.backlog; made++) await recordEvent(tx, "payment.failed", payment, payment.id);
    });
  });
  return async () => {
    const { rowCount } = await withClient(stack.project.databaseUrl, (client) =>
      client.query("select from webhook_deliveries where status = 'pending' and event_type = 'payment.failed'"),
    );
    if (hung === 0 || rowCount !== run.size.backlog) throw new Error(`${hung} posts hung, and ${rowCount} wait.`);
  };
}

async function sample(product: Sampler, floor: Sampler, count: number) {
  const [own, bare]: [number[], number[]] = [[], []];
  for (let taken = 0; taken < count; taken++) {
    own.push(await product());
    await delay(PAUSE_MS);
    bare.push(await floor());
    await delay(PAUSE_MS);
  }
  return {
    median_ms: rounded(median(own)),
    p95_ms: rounded(percentile(own, 95)),
    queue_median_ms: rounded(median(bare)),
  };
}

export const webhooks: Trial = {
  targets: { webhook_vs_queue: { atMost: 3 }, noisy_neighbour: { atMost: 2 } },
  async measure(run) {
    const installation = await install(run);
    await installation.serve();
    const product = await settling(run, installation);
    const floor = await bareQueue(run, installation.stack.project.databaseUrl);
    progress("Timing webhooks");
    await sample(product, floor, run.size.samples / 2);
    const quiet = await sample(product, floor, run.size.samples);
    const figures = { webhook_vs_queue: rounded(quiet.median_ms / quiet.queue_median_ms), webhook: quiet };
    if (!run.wants("noisy_neighbour")) return figures;

    progress(`Timing webhooks beside ${run.size.backlog} that hang`);
    const assertStuck = await addNoisyNeighbour(run, installation);
    const noisy = await sample(product, floor, run.size.samples);
    await assertStuck();
    return { ...figures, noisy_neighbour: rounded(noisy.median_ms / quiet.median_ms), webhook_beside_backlog: noisy };
  },
};
