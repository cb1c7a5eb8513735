import { isAtConnectionLimit } from "./limit";

/** Postgres's classes for a lost connection, a shutdown or a start; and the socket's own. */
const CODES = /^(08...|57P0[123]|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)$/;
/** The driver gives these no code. */
const MESSAGES =
  /^Connection terminated|^timeout exceeded when trying to connect|^Client has encountered a connection error/;

/** Whether an error says that the database is away, which passes, and not that something is wrong with our code. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (isAtConnectionLimit(error)) return true;
  if (!(error instanceof Error)) return false;
  return ("code" in error && CODES.test(String(error.code))) || MESSAGES.test(error.message);
}
