// When each fault strikes. They are tied to orders and not to the clock, so a slow machine meets as many as a fast one.
import { setTimeout as delay } from "node:timers/promises";
import { SECOND } from "@/lib/dates";
import type { Cluster } from "./cluster";
import type { Dice } from "./dice";
import type { Fault, Faults, Moody } from "./faults";

/** In each round, every process is killed, Postgres goes both ways, a merchant replaces its credentials, and every server has a spell of each mood. */
const ORDERS_PER_ROUND = 400;
const SHOPPERS_AT_ONCE = 40;
/** Without a pause, a short run would have started most of its orders before the first fault was over. */
const ORDER_EVERY_MS = 25;

export interface Strike {
  beforeOrder: number;
  /** A strike waits for the one before it on the same target. */
  target: object;
  /** Resolves when the target is whole again. */
  run(): Promise<void>;
}

export function planStrikes(
  orders: number,
  cluster: Cluster,
  servers: Moody<Fault>[],
  replacements: { shop: object; run(): Promise<void> }[],
  dice: Dice,
  faults: Faults,
): Strike[] {
  const { stack, members } = cluster;
  const strikes: Strike[] = [];
  const disturb = async (strike: () => Promise<void>): Promise<void> => {
    cluster.disturbances++;
    await strike();
    cluster.disturbances--;
    cluster.wholeSince = Date.now();
  };
  const rounds = Math.ceil(orders / ORDERS_PER_ROUND);
  for (let round = 0; round < rounds; round++) {
    const plan = (target: object, run: Strike["run"]): void => {
      const beforeOrder = Math.floor((orders * (round + dice.between(10, 90) / 100)) / rounds);
      // So that it falls amid requests, also where the orders had to wait for it.
      const lateMs = dice.between(100, 600);
      strikes.push({ beforeOrder, target, run: () => delay(lateMs).then(run) });
    };
    for (const member of members)
      plan(member, () => disturb(() => member.kill()).then(() => faults.add(`${member.role}_killed`)));
    for (const how of ["clean", "crash"] as const) {
      const downMs = dice.between(200, 2 * SECOND);
      plan(stack.project, async () => {
        await disturb(() => stack.project.restart(how, downMs));
        faults.add(how === "clean" ? "postgres_restarted" : "postgres_crashed");
      });
    }
    const { shop, run } = dice.pick(replacements);
    plan(shop, () => run().then(() => faults.add("credentials_replaced")));
    for (const server of servers) {
      for (const mood of server.moods) {
        const lastsMs = dice.between(SECOND, 3 * SECOND);
        plan(server, async () => {
          server.spell = mood;
          await delay(lastsMs);
          server.spell = null;
        });
      }
    }
  }
  return strikes;
}

/** Plays every order, with the strikes among them. Resolves when all are over. */
export async function runStorm(
  orders: number,
  strikes: Strike[],
  play: (order: number) => Promise<void>,
): Promise<void> {
  const due = Map.groupBy(strikes, (strike) => strike.beforeOrder);
  const lastOn = new Map<object, Promise<void>>();
  const shopping = new Set<Promise<void>>();
  for (let order = 0; order < orders; order++) {
    while (shopping.size >= SHOPPERS_AT_ONCE) await Promise.race(shopping);
    for (const { target, run } of due.get(order) ?? []) {
      await lastOn.get(target);
      lastOn.set(target, run());
    }
    const playing = play(order).then(() => void shopping.delete(playing));
    shopping.add(playing);
    await delay(ORDER_EVERY_MS);
  }
  await Promise.all([...shopping, ...lastOn.values()]);
}
