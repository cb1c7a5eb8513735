import { Command } from "commander";
import { invalid } from "@/lib/errors";
import { findUserId } from "@/server/accounts/auth/users";
import { removeSecondFactor } from "@/server/accounts/second-factor/remove";
import { COMMAND_LINE } from "@/server/platform/tenant";
import { withApp } from "./open";
import { print } from "./output";

export const secondFactorCommand = new Command("second-factor").description("manage two-step sign-in");

secondFactorCommand
  .command("reset")
  .description("remove the second factor of someone who has lost it, and sign them out everywhere")
  .argument("<email>")
  .action(async (email: string, _: object, command: Command) => {
    await withApp(async (app) => {
      const id = await findUserId(app, email);
      if (!id) throw invalid("email", `Nobody has signed up as ${email}.`);
      await removeSecondFactor(app, { id, email }, COMMAND_LINE);
    });
    print(command, { email, second_factor: false }, `${email} can now sign in with the password alone.`);
  });
