import { Command, Option } from "commander";
import { MODES, type Mode } from "@/lib/mode";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { providerNamed } from "@/server/providers/registry";
import { readJsonInput } from "./json-input";
import { withTenant } from "./open";
import { print } from "./output";

export const credentialsCommand = new Command("credentials").description("manage a merchant's provider credentials");

credentialsCommand
  .command("set")
  .description("save credentials, read as JSON from standard input")
  .requiredOption("--merchant <id>", "the merchant's id")
  .addOption(new Option("--mode <mode>").choices(MODES).makeOptionMandatory())
  .addOption(new Option("--provider <name>").choices(REAL_PROVIDERS.map(({ name }) => name)).makeOptionMandatory())
  .action(
    async (
      { merchant, mode, provider: name }: { merchant: string; mode: Mode; provider: string },
      command: Command,
    ) => {
      const provider = providerNamed(name);
      const input = await readJsonInput(Object.keys(provider.credentialFields.shape));
      const account = await withTenant(merchant, mode, (tenant) => saveCredentials(tenant, provider, input));
      print(
        command,
        { merchant_id: merchant, mode, provider: name, account },
        `Saved ${provider.label} ${mode} credentials for ${account}.`,
      );
    },
  );
