// A database's rows as JSON, and back. Values travel as Postgres's own text, so that nothing is rounded or reordered.
import pg from "pg";

const TABLES = `
  select format('%s.%I', relnamespace::regnamespace, relname) as name from pg_class
  where relkind = 'r' and relpersistence = 'p' and (
    relnamespace in ('public'::regnamespace, 'private'::regnamespace)
    or oid in ('auth.users'::regclass, 'auth.identities'::regclass))
  order by 1`;

async function columnsOf(client, table) {
  const { rows } = await client.query(
    `select attname as name, format_type(atttypid, -1) as type from pg_attribute
     where attrelid = $1::regclass and attnum > 0 and not attisdropped and attgenerated = '' and atttypid <> 'xid8'::regtype
     order by attnum`,
    [table],
  );
  return rows;
}

/** Jobs are left out: each is only a wake-up for a row that says when it is due. */
export async function dumpDatabase(client) {
  await client.query("set timezone = 'UTC'");
  const tables = {};
  for (const { name } of (await client.query(TABLES)).rows) {
    const texts = (await columnsOf(client, name)).map((column) => `${pg.escapeIdentifier(column.name)}::text`);
    tables[name] = (await client.query(`select ${texts.join(", ")} from ${name}`)).rows;
  }
  const { rows: sequences } = await client.query(`
    select format('%I.%I', schemaname, sequencename) as name, last_value::text from pg_sequences
    where schemaname in ('public', 'private') and last_value is not null`);
  return { tables, sequences };
}

/** Needs a superuser, to keep triggers and foreign keys out of the way. */
export async function restoreDatabase(client, { tables, sequences }) {
  await client.query("set session_replication_role = replica");
  for (const [table, rows] of Object.entries(tables)) {
    if (rows.length === 0) continue;
    const columns = (await columnsOf(client, table)).filter(({ name }) => name in rows[0]);
    const names = columns.map(({ name }) => pg.escapeIdentifier(name));
    await client.query(
      `insert into ${table} (${names}) overriding system value
       select ${columns.map(({ type }, index) => `${names[index]}::${type}`)}
       from json_to_recordset($1) stored (${names.map((name) => `${name} text`)})`,
      [JSON.stringify(rows)],
    );
  }
  for (const { name, last_value } of sequences) await client.query("select setval($1, $2)", [name, last_value]);
}
