import type { CompiledQuery } from "kysely";

/** A change that has been checked and is one statement, so that a caller can make another write part of it. */
export interface SingleStatement<Result> {
  result: Result;
  store(along?: CompiledQuery): Promise<void>;
}

/** Makes one statement of a write and a statement that begins with `with`, so that both happen or neither does. */
export function alongWith(write: CompiledQuery, main: CompiledQuery): CompiledQuery {
  const renumbered = write.sql.replace(/\$(\d+)/g, (_, place) => `$${Number(place) + main.parameters.length}`);
  return {
    ...main,
    sql: `with along as (${renumbered}), ${main.sql.slice("with ".length)}`,
    parameters: [...main.parameters, ...write.parameters],
  };
}
