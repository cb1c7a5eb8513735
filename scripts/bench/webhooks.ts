import { setTimeout as delay } from "node:timers/promises";
import { PgBoss } from "pg-boss";
import { request } from "undici";
import { progress } from "@/scripts/harness/command";
import { poster, usualOrder } from "./api";
import { openSchool } from "./billing";
import { listen } from "./listen";
import { startNoise } from "./neighbour";
import { goToEsewa } from "./shopper";
import { median, percentile, rounded } from "./statistics";
import { type Installation, install, type Run, type Trial } from "./trial";

/** Lets the last delivery's bookkeeping end, and spreads the samples over several of the worker's sweeps. */
const PAUSE_MS = 30;

/** Answers one waiting time, in milliseconds. */
type Sampler = () => Promise<number>;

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
  return async () => {
    const { payment } = await goToEsewa(post, "pay");
    const [{ at }] = await Promise.all([receiver.success(payment.id), post(`/payments/${payment.id}/sync`)]);
    return at - answeredAt;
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
  targets: { webhook_vs_queue: { atMost: 2 }, noisy_neighbour: { atMost: 1.5 } },
  async measure(run) {
    const installation = await install(run);
    const { stack } = installation;
    const school = run.wants("noisy_neighbour") && (await openSchool(stack, run.size.invoices));
    await installation.serve();
    const product = await settling(run, installation);
    const floor = await bareQueue(run, stack.project.databaseUrl);
    progress("Timing webhooks");
    await sample(product, floor, run.size.samples / 2);
    const quiet = await sample(product, floor, run.size.samples);
    const figures = { webhook_vs_queue: rounded(quiet.median_ms / quiet.queue_median_ms), webhook: quiet };
    if (!school) return figures;

    progress("Timing webhooks beside noisy neighbours");
    const readNoise = await startNoise(run, stack, school);
    const noisy = await sample(product, floor, run.size.samples);
    return {
      ...figures,
      noisy_neighbour: rounded(noisy.median_ms / quiet.median_ms),
      webhook_in_noise: { ...noisy, ...(await readNoise()) },
    };
  },
};
