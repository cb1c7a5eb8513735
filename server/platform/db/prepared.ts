import {
  type Compilable,
  type CompiledQuery,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from "kysely";
import type { DB } from "./generated";

/** Ends the text of a statement that each connection is to parse and plan only once. */
export const PREPARED_MARK = "/* prepared */";

const compiler = new Kysely<DB>({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});

export interface Prepared<Values, Row> {
  (db: Kysely<DB>, values: Values): Promise<Row[]>;
  /** For `executeTogether`. */
  bind(values: Values): CompiledQuery<Row>;
}

/**
 * A statement that is built once, and that each connection plans once. It is for the few that every payment runs.
 *
 * `build` is given placeholders, so it can only pass its values on. Its plan must suit any value, and it must not
 * answer `*`: Postgres refuses a prepared statement whose columns a migration has changed.
 */
export function prepare<Values extends object, Row>(
  build: (db: Kysely<DB>, values: Values) => Compilable<Row>,
): Prepared<Values, Row> {
  let template: CompiledQuery<Row> | undefined;

  function bind(values: Values): CompiledQuery<Row> {
    if (!template) {
      const placeholders = Object.fromEntries(Object.keys(values).map((name) => [name, Symbol(name)]));
      const compiled = build(compiler, placeholders as Values).compile();
      template = { ...compiled, sql: `${compiled.sql} ${PREPARED_MARK}` };
    }
    const parameters = template.parameters.map((one) =>
      typeof one === "symbol" ? values[one.description as keyof Values] : one,
    );
    return { ...template, parameters };
  }

  return Object.assign(async (db: Kysely<DB>, values: Values) => (await db.executeQuery(bind(values))).rows, { bind });
}
