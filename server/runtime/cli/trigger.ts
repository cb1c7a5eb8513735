import { Command } from "commander";
import { eventType } from "@/lib/schemas/event";
import { causeEvent } from "./causes";
import { readEventType } from "./event-types";
import { print } from "./output";
import { openRemote, type RemoteOptions, withRemoteOptions } from "./remote";

export const triggerCommand = withRemoteOptions(new Command("trigger"))
  .description("cause an event for real in a merchant's sandbox")
  .argument("<type>", eventType.options.join(", "))
  .option("--reference <text>", "the reference of the payment or payout, such as one of your order ids")
  .action(async (typed: string, options: RemoteOptions & { reference?: string }, command: Command) => {
    const type = readEventType(typed);
    const event = await causeEvent(openRemote(options), type, options.reference);
    print(command, event, `Caused ${event.type}: ${event.id}, about ${event.data.id}.`);
  });
