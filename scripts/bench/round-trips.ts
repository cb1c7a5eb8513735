// How often one payment waits for the database, counted on the wire between the server and Postgres.

import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { progress } from "@/scripts/harness/command";
import { poster } from "./api";
import { listen } from "./listen";
import { comeBack, goToEsewa } from "./shopper";
import { rounded } from "./statistics";
import { install, type Trial } from "./trial";

interface Wire {
  url: string;
  /** How often a connection has spoken first, or again after Postgres had answered. */
  trips: number;
}

async function tapWire(resources: AsyncDisposableStack, databaseUrl: string): Promise<Wire> {
  const target = new URL(databaseUrl);
  const server = createServer({ noDelay: true }, (client) => {
    const postgres = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    let isAnswered = true;
    client.on("data", () => {
      if (isAnswered) wire.trips++;
      isAnswered = false;
    });
    postgres.on("data", () => {
      isAnswered = true;
    });
    client.on("error", () => postgres.destroy());
    postgres.on("error", () => client.destroy());
    client.pipe(postgres).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  resources.defer(() => void server.close());
  const tapped = new URL(databaseUrl);
  tapped.port = String((server.address() as AddressInfo).port);
  const wire = { url: tapped.href, trips: 0 };
  return wire;
}

export const roundTrips: Trial = {
  targets: { round_trips_per_payment: { atMost: 30 } },
  async measure(run) {
    const { stack, merchant, serve } = await install(run);
    const wire = await tapWire(run.resources, stack.project.databaseUrl);
    await serve([], { DATABASE_URL: wire.url });
    const post = poster(stack.url, merchant.keys.live);
    const receiver = await listen(run);
    await post("/webhook_endpoints", { url: receiver.url });

    async function pay(count: number): Promise<number> {
      const before = wire.trips;
      for (let paid = 0; paid < count; paid++) {
        const { payment, returnUrl } = await goToEsewa(post, "pay");
        await Promise.all([receiver.success(payment.id), comeBack(returnUrl)]);
      }
      return (wire.trips - before) / count;
    }
    progress("Counting round trips");
    await pay(run.size.samples / 10);
    return { round_trips_per_payment: rounded(await pay(run.size.samples / 2), 1) };
  },
};
