import { AppError, invalid } from "@/lib/errors";
import { readStart } from "@/server/platform/http/read-start";

const MAX_BODY_BYTES = 64 * 1024;

export async function readBody(request: Request): Promise<Buffer> {
  const tooLarge = (): AppError => new AppError("body_too_large", "The body is larger than 64 KiB.");
  if (Number(request.headers.get("content-length")) > MAX_BODY_BYTES) throw tooLarge();
  const { bytes, isWhole } = await readStart(request.body, MAX_BODY_BYTES);
  if (!isWhole) throw tooLarge();
  return bytes;
}

/** Whatever the Content-Type says, since `curl -d` gets it wrong. No body at all counts as `{}`. */
export function parseJsonBody(body: Buffer): unknown {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(body);
    return text.trim() === "" ? {} : JSON.parse(text);
  } catch {
    throw new AppError("invalid_json", 'The body must be JSON in UTF-8, like {"amount": 10000}.');
  }
}

/** A parameter with no value, as a form with an empty field sends it, counts as absent. */
export function parseQuery(query: URLSearchParams): Record<string, string> {
  const repeated = [...query.keys()].find((name) => query.getAll(name).length > 1);
  if (repeated !== undefined) throw invalid(repeated, `${repeated} is given more than once.`);
  return Object.fromEntries([...query].filter(([, value]) => value !== ""));
}
