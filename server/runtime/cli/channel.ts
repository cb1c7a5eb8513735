import { Command, Option } from "commander";
import { CHANNEL_NAMES, fieldsOfChannel, setChannel } from "@/server/notices/alerts/set-channel";
import { readJsonInput } from "./json-input";
import { withTenant } from "./open";
import { print } from "./output";

export const channelCommand = new Command("channel").description("manage how a merchant's messages are sent");

channelCommand
  .command("set")
  .description("save a channel and who gets alerts by it, read as JSON from standard input")
  .requiredOption("--merchant <id>", "the merchant's id")
  .addOption(new Option("--channel <name>").choices(CHANNEL_NAMES).makeOptionMandatory())
  .action(async ({ merchant, channel }: { merchant: string; channel: string }, command: Command) => {
    const input = await readJsonInput(fieldsOfChannel(channel));
    const { to, hasMail } = await withTenant(merchant, "live", async (tenant) => ({
      to: await setChannel(tenant, channel, input),
      hasMail: tenant.app.settings.channels.mail !== null,
    }));
    const who = to.length > 0 ? `Alerts go to ${to.join(", ")}.` : "It carries no alerts for the business as a whole.";
    const caveat =
      channel === "email" && !hasMail ? " Mail is only kept, unless the server has BHUKTANI_SMTP_URL." : "";
    print(command, { merchant_id: merchant, channel, to }, `Saved ${channel}. ${who}${caveat}`);
  });
