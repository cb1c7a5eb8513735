import { setTimeout as wait } from "node:timers/promises";
import { Command } from "commander";
import { formatDateTime, SECOND } from "@/lib/dates";
import type { Event } from "@/lib/schemas/event";
import { openEventStream } from "./event-stream";
import { readEventTypes } from "./event-types";
import { type Forwarded, forward, listenSecret } from "./forward";
import { print } from "./output";
import { openRemote, type RemoteOptions, readAddress, withRemoteOptions } from "./remote";
import { untilStopped } from "./until-stopped";

interface Options extends RemoteOptions {
  forwardTo?: string;
  events?: string[];
  printSecret?: boolean;
}

function describeEvent({ type, id, data }: Event): string {
  return `${formatDateTime(new Date(), "second")}  ${type}  ${id}  ${data.id}`;
}

function describeOutcome({ status, error, retryInMs }: Forwarded): string {
  const outcome = status ?? error;
  if (retryInMs !== null) return `${outcome} (again in ${retryInMs / SECOND} s)`;
  return status !== null && status < 300 ? `${outcome}` : `${outcome} (that was the last try)`;
}

async function listen(options: Options, command: Command): Promise<void> {
  const remote = openRemote(options);
  const secret = listenSecret(remote.key);
  if (options.printSecret) return print(command, { secret }, secret);
  const target = options.forwardTo === undefined ? null : readAddress(options.forwardTo, "--forward-to");
  const types = readEventTypes(options.events ?? []);

  const around = { wait, note: console.error };
  const events = await openEventStream(remote, around);
  const doing = target
    ? `Forwarding test events from ${remote.url} to ${target}`
    : `Showing test events from ${remote.url}`;
  print(command, { secret, url: remote.url, forward_to: target }, `${doing}\nSigning secret: ${secret}\nCtrl-C stops.`);

  const report = (result: Forwarded): void => {
    const { event, status, error, retryInMs } = result;
    const text = `${describeEvent(event)}  → ${describeOutcome(result)}`;
    print(command, { event, status, error, retry_in_ms: retryInMs }, text);
  };
  for await (const event of events) {
    if (!types.includes(event.type)) continue;
    if (target) await forward({ ...around, target, secret, report }, event);
    else print(command, { event }, describeEvent(event));
  }
}

export const listenCommand = withRemoteOptions(new Command("listen"))
  .description("follow a merchant's test events, and post them, signed, to a local address")
  .option("--forward-to <url>", "where to post them; without it they are only shown")
  .option("--events <types...>", "only these, like payment.succeeded,refund.*")
  .option("--print-secret", "print the signing secret and stop")
  .action((options: Options, command: Command) => Promise.race([listen(options, command), untilStopped()]));
