import pg from "pg";

const BATCH = 1000;

/** Values travel as Postgres's own text, so that big numbers, microseconds and the bytes of JSON all survive. */
export type Row = Record<string, string | null>;

interface Column {
  name: string;
  type: string;
}

export interface Ends {
  source: pg.Client;
  target: pg.Client;
}

/** The columns that an insert can fill. A transaction id means nothing in another cluster, and takes its default. */
async function columnsOf(client: pg.Client, table: string): Promise<Column[]> {
  const { rows } = await client.query<Column>(
    `select attname as name, format_type(atttypid, -1) as type from pg_attribute
     where attrelid = $1::regclass and attnum > 0 and not attisdropped and attgenerated = '' and atttypid <> 'xid8'::regtype
     order by attnum`,
    [table],
  );
  return rows;
}

/** Copies the columns that both sides have, and those that `adapt` adds. Both ends must be in a transaction. */
export async function copyTable(
  { source, target }: Ends,
  table: string,
  adapt: (row: Row) => Row = (row) => row,
): Promise<number> {
  const wanted = await columnsOf(target, table);
  const texts = (await columnsOf(source, table)).map(({ name }) => `${pg.escapeIdentifier(name)}::text`);
  await source.query(`declare moving cursor for select ${texts.join(", ")} from ${table}`);
  let copied = 0;
  for (;;) {
    const rows = (await source.query<Row>(`fetch ${BATCH} from moving`)).rows.map(adapt);
    const [first] = rows;
    if (!first) break;
    const columns = wanted.filter(({ name }) => name in first);
    const names = columns.map(({ name }) => pg.escapeIdentifier(name));
    await target.query(
      `insert into ${table} (${names.join(", ")}) overriding system value
       select ${columns.map(({ type }, index) => `${names[index]}::${type}`).join(", ")}
       from unnest(${columns.map((_, index) => `$${index + 1}::text[]`).join(", ")}) batch (${names.join(", ")})`,
      columns.map(({ name }) => rows.map((row) => row[name])),
    );
    copied += rows.length;
  }
  await source.query("close moving");
  return copied;
}
