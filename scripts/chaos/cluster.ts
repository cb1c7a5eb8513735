import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import getPort from "get-port";
import type { Running } from "@/scripts/harness/processes";
import { openStack, type Stack } from "@/scripts/harness/stack";

/** A web or a worker process, which is started again whenever it ends, as a supervisor would. */
interface Member {
  role: "web" | "worker";
  /** kill -9. Resolves once its replacement is ready. */
  kill(how?: "unplanned"): Promise<void>;
}

export interface Cluster {
  stack: Stack;
  members: Member[];
  /** Processes that had been ready, and then ended without being killed. */
  deaths: number;
  /** How many processes and databases are away on purpose, and when the last came back. */
  disturbances: number;
  wholeSince: number;
}

const EACH_ROLE = 2;
const RETRY_START_MS = 500;

/** Hands each new connection to the next web process that is ready. */
async function startBalancer(resources: AsyncDisposableStack, ports: Set<number>): Promise<string> {
  const sockets = new Set<Socket>();
  let turn = 0;
  const server = createServer({ noDelay: true }, (client) => {
    const port = [...ports][turn++ % ports.size];
    if (port === undefined) return void client.destroy();
    const upstream = connect({ port, host: "127.0.0.1", noDelay: true });
    sockets.add(client);
    client.on("close", () => sockets.delete(client) && upstream.destroy()).on("error", () => {});
    upstream.on("error", () => client.destroy());
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  resources.defer(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Two web processes behind a balancer, and two workers. */
export async function startCluster(resources: AsyncDisposableStack, keep = false): Promise<Cluster> {
  const ports = new Set<number>();
  const stack = await openStack(resources, await startBalancer(resources, ports), keep);
  const cluster: Cluster = { stack, members: [], deaths: 0, disturbances: 0, wholeSince: 0 };

  async function launch(role: Member["role"], name: string): Promise<Running> {
    if (role === "worker") return stack.start(name, ["worker"]);
    const port = await getPort({ host: "127.0.0.1" });
    const running = await stack.start(name, ["start", "--no-worker"], { PORT: String(port) });
    ports.add(port);
    void running.ended.then(() => ports.delete(port));
    return running;
  }

  async function supervise(role: Member["role"], name: string): Promise<Member> {
    let isKilled = false;
    const watch = (running: Running): Running => {
      void running.ended.then(() => {
        if (resources.disposed) return;
        if (!isKilled) cluster.deaths++;
        isKilled = false;
        current = relaunch();
      });
      return running;
    };
    // A start fails while Postgres is away.
    const relaunch = (): Promise<Running> => launch(role, name).then(watch, () => delay(RETRY_START_MS).then(relaunch));
    let current = launch(role, name).then(watch);
    await current;
    return {
      role,
      async kill(how) {
        const running = await current;
        isKilled = how !== "unplanned";
        await running.kill();
        await current;
      },
    };
  }

  const starts = (["web", "worker"] as const).flatMap((role) =>
    Array.from({ length: EACH_ROLE }, (_, index) => supervise(role, `${role}-${index + 1}`)),
  );
  cluster.members = await Promise.all(starts);
  return cluster;
}
