import pg from "pg";
import type { SealedRow } from "./vault";

export interface SealedTable {
  table: SealedRow["table"];
  /** The same name, quoted for a statement. */
  quoted: string;
}

/** Every table that keeps secrets, from the catalogue, so that a new one needs no mention here. */
export async function sealedTables(client: pg.Client): Promise<SealedTable[]> {
  const { rows } = await client.query<{ relname: string }>(`
    select relname from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'private'::regnamespace and relkind = 'r' and attname = 'sealed' order by relname`);
  return rows.map(({ relname }) => ({
    table: `private.${relname}`,
    quoted: `private.${pg.escapeIdentifier(relname)}`,
  }));
}

/** The versions of the master keys that stored values need. */
export async function versionsInUse(client: pg.Client): Promise<string[]> {
  const values = (await sealedTables(client)).map(({ quoted }) => `select sealed from ${quoted}`);
  const { rows } = await client.query<{ version: string }>(
    `select distinct split_part(sealed, '.', 1) as version from (${values.join(" union all ")}) stored where sealed is not null`,
  );
  return rows.map(({ version }) => version);
}
