import { Command } from "commander";
import { setAdmin } from "@/server/runtime/admin/admins";
import { withApp } from "./open";
import { print } from "./output";

export const adminCommand = new Command("admin").description("manage who may open /admin");

for (const [name, change, description] of [
  ["grant", "granted", "make someone who has signed up an admin"],
  ["revoke", "revoked", "stop someone being an admin"],
] as const) {
  adminCommand
    .command(name)
    .description(description)
    .argument("<email>")
    .action(async (email: string, _: object, command: Command) => {
      await withApp((app) => setAdmin(app, email, change));
      print(command, { email, admin: change === "granted" }, `Admin access ${change}: ${email}`);
    });
}
