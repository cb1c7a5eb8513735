import { sql } from "kysely";
import type { App } from "@/server/platform/app";

/** Hosted Auth reads each of these as an object. The embedded one stores a JSON string that holds the object. */
const JSON_COLUMNS = [
  ["auth.users", "raw_app_meta_data"],
  ["auth.users", "raw_user_meta_data"],
  ["auth.identities", "identity_data"],
];

/** Without these statements, a moved user's sign-in fails with a 500. They change nothing the second time. */
export const UNWRAP_USER_JSON: string[] = JSON_COLUMNS.map(
  ([table, column]) =>
    `update ${table} set ${column} = (${column} #>> '{}')::jsonb
     where jsonb_typeof(${column}) = 'string' and ${column} #>> '{}' like '{%}'`,
);

/** For a project that version 1's `move` filled. Payments need no user, so a failure does not stop the start. */
export async function repairMovedUsers({ db, log }: App): Promise<void> {
  try {
    let values = 0;
    for (const statement of UNWRAP_USER_JSON) values += Number((await sql.raw(statement).execute(db)).numAffectedRows);
    if (values > 0) log.info({ values }, "repaired users that were moved from the embedded database");
  } catch (error) {
    log.error({ err: error }, "users that were moved from the embedded database could not be repaired");
  }
}
