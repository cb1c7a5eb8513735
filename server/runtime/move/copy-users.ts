import { SetupError } from "@/server/platform/config/setup-error";
import { copyTable, type Ends } from "./copy-table";
import { UNWRAP_USER_JSON } from "./repair-users";

/**
 * Hosted Auth finds a user only under this instance id, a column that the embedded one lacks, and fails on a null in
 * any of these texts. Emptying them also voids the links that the embedded one sent.
 */
const AS_HOSTED = {
  instance_id: "00000000-0000-0000-0000-000000000000",
  confirmation_token: "",
  recovery_token: "",
  reauthentication_token: "",
  email_change: "",
  email_change_token_new: "",
  email_change_token_current: "",
  phone_change: "",
  phone_change_token: "",
};

/** Copies users with their ids and password hashes, which are bcrypt on both sides. Sessions stay behind. */
export async function copyUsers(ends: Ends): Promise<number> {
  const own = await ends.source.query<{ email: string }>("select lower(email) as email from auth.users");
  const taken = await ends.target.query<{ email: string }>(
    "select email from auth.users where lower(email) = any($1) order by email limit 10",
    [own.rows.map(({ email }) => email)],
  );
  if (taken.rows.length > 0) {
    throw new SetupError(
      `The project already has users for ${taken.rows.map(({ email }) => email).join(", ")}. Delete them there, and run this again.`,
    );
  }
  const users = await copyTable(ends, "auth.users", (row) => ({ ...row, ...AS_HOSTED }));
  await copyTable(ends, "auth.identities");
  for (const statement of UNWRAP_USER_JSON) await ends.target.query(statement);
  return users;
}
