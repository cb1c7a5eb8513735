// What Auth's API offers only with a secret key, which is optional, is done in its tables.
import { sql } from "kysely";
import type { App } from "@/server/platform/app";

export async function findUserId(app: App, email: string): Promise<string | null> {
  const { rows } = await sql<{
    id: string;
  }>`select id from auth.users where email = ${email.trim().toLowerCase()}`.execute(app.db);
  return rows[0]?.id ?? null;
}

/** Anyone can sign up with any email, and Auth keeps the first password. It must not outlive the owner's arrival. */
export async function dropUnprovenPassword({ db }: App, of: { email: string } | { tokenHash: string }): Promise<void> {
  const isTheirs =
    "email" in of
      ? sql`email = ${of.email.toLowerCase()}`
      : sql`${of.tokenHash} in (confirmation_token, recovery_token)`;
  await sql`update auth.users set encrypted_password = '' where email_confirmed_at is null and ${isTheirs}`.execute(db);
}
