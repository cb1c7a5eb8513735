import { unescape as percentDecode } from "node:querystring";
import { type DestinationStream, type Logger, pino } from "pino";
import { redactText } from "./redact";

const MAX_PATH_LENGTH = 200;

/** A payment's or an attempt's id opens its checkout. The start of one is enough to find it in the database. */
export function shortenIds(text: string): string {
  return text.replace(/\b((?:[a-z]{2,8}_)[A-Za-z0-9]{6})[A-Za-z0-9]{18}\b|\b([A-Z0-9]{6})[A-Z0-9]{14}\b/g, "$1$2…");
}

/** A path without its query. Any other long segment that is not plain words may be a token, and is cut too. */
export function loggablePath(address: string): string {
  const [path = ""] = address.split("?");
  return shortenIds(redactText(percentDecode(path)))
    .replace(/[^/]{20,}/g, (segment) => (/^[a-z_.-]+$/.test(segment) ? segment : `${segment.slice(0, 6)}…`))
    .slice(0, MAX_PATH_LENGTH);
}

/** Postgres puts the failing row in an error's `detail`, so only these parts are logged. */
function describeError(error: unknown): object {
  const clean = (text: string): string => shortenIds(redactText(text));
  if (!(error instanceof Error)) return { message: clean(String(error)) };
  return {
    type: error.name,
    message: clean(error.message),
    code: "code" in error ? error.code : undefined,
    stack: error.stack && clean(error.stack),
  };
}

export function createLog(level: string, destination: DestinationStream): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}
