import { Command } from "commander";
import { z } from "zod";
import { invalid } from "@/lib/errors";
import { parse } from "@/lib/parse";
import { businessName } from "@/lib/schemas/merchant";
import { findUserId } from "@/server/accounts/auth/users";
import { createKey } from "@/server/accounts/keys/manage";
import { createMerchant } from "@/server/accounts/merchants/create";
import { COMMAND_LINE, loadTenant } from "@/server/platform/tenant";
import { withApp } from "./open";
import { print } from "./output";

export const merchantCommand = new Command("merchant").description("manage merchants");

merchantCommand
  .command("create")
  .description("create a merchant, and print its id and API keys")
  .requiredOption("--name <name>", "the business's name")
  .option("--owner <email>", "someone who has signed up, to manage it in the dashboard")
  .action(async (options: { name: string; owner?: string }, command: Command) => {
    const { name } = parse(z.object({ name: businessName }), options);
    const result = await withApp(async (app) => {
      const ownerId = options.owner === undefined ? null : await findUserId(app, options.owner);
      if (options.owner !== undefined && !ownerId) {
        throw invalid(
          "owner",
          `Nobody has signed up as ${options.owner}. Sign up first, at ${app.settings.url}/sign-up.`,
        );
      }
      const merchantId = await createMerchant(app, name, ownerId);
      const created: Record<string, string> = { merchant_id: merchantId };
      for (const mode of app.settings.modes) {
        const { id, key } = await createKey(await loadTenant(app, { merchantId, mode }, COMMAND_LINE), {
          name: "First key",
        });
        Object.assign(created, { [`${mode}_key`]: key, [`${mode}_key_id`]: id });
      }
      return created;
    });
    print(command, result, JSON.stringify(result, null, 2));
  });
