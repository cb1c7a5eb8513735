import type { QueryCreator } from "kysely";
import type { DB } from "./generated";

/** A change that has been checked and is one statement, so that a caller can make more writes part of it. */
export interface SingleStatement<Result> {
  result: Result;
  /** `into` is the database, or a statement that was begun with `with`. */
  store(into: QueryCreator<DB>): Promise<void>;
}
