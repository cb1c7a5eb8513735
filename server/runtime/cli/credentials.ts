import { buffer } from "node:stream/consumers";
import { Command, Option } from "commander";
import { AppError } from "@/lib/errors";
import { MODES, type Mode } from "@/lib/mode";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import { REAL_PROVIDERS } from "@/server/providers/real";
import { providerNamed } from "@/server/providers/registry";
import { withApp } from "./open";
import { print } from "./output";

/** Windows PowerShell writes UTF-16 with a byte-order mark. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

async function readJsonInput(fields: string[]): Promise<unknown> {
  const bytes = process.stdin.isTTY ? Buffer.alloc(0) : await buffer(process.stdin);
  try {
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch {
    // The parser's own message would quote the input, which is a secret.
    throw new AppError(
      "invalid_json",
      `Standard input must be a JSON object in UTF-8, with the fields ${fields.join(", ")}.`,
    );
  }
}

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
      const account = await withApp(async (app) =>
        saveCredentials(await loadTenant(app, { merchantId: merchant, mode }, COMMAND_LINE), provider, input),
      );
      print(
        command,
        { merchant_id: merchant, mode, provider: name, account },
        `Saved ${provider.label} ${mode} credentials for ${account}.`,
      );
    },
  );
