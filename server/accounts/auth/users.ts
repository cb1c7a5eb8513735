import { sql } from "kysely";
import type { App } from "@/server/platform/app";

export async function findUserId(app: App, email: string): Promise<string | null> {
  const { rows } = await sql<{
    id: string;
  }>`select id from auth.users where email = ${email.trim().toLowerCase()}`.execute(app.db);
  return rows[0]?.id ?? null;
}
