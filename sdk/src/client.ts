import { BhuktaniError } from "./errors.js";
import { type Bhuktani, ROUTES } from "./generated.js";
import { listOf, type Page } from "./list.js";
import { type Connection, type RequestOptions, send } from "./send.js";
import { assertSendable } from "./sendable.js";
import { readCount, readSecret, readUrl } from "./settings.js";
import { type RsaKey, signRequest } from "./sign-request.js";

export interface ClientOptions {
  /** `BHUKTANI_API_KEY` unless given. */
  apiKey?: string;
  /** Your installation. `BHUKTANI_URL` unless given. */
  url?: string;
  /** Signs every request with this RSA key. */
  signingKey?: RsaKey;
  /** 2 unless given. */
  maxRetries?: number;
  /** For each try. 60,000 unless given. */
  timeoutMs?: number;
  fetch?: typeof fetch;
  /** Waits between tries. A test can pass one that returns at once. */
  wait?: Connection["wait"];
}

type Route = (typeof ROUTES)[keyof typeof ROUTES];
type Branch = Record<string, unknown>;

function wait(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    // An aborted signal makes the next try throw its reason.
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : ms);
    signal?.addEventListener("abort", done);
  });
}

function fillPath(path: string, id: unknown): string {
  // An empty id, or dots, would lead to another route.
  if (typeof id !== "string" || /^\.*$/.test(id)) throw new BhuktaniError(`${path} needs an id as its first argument.`);
  return path.replace("{id}", encodeURIComponent(id));
}

function queryOf(input: object): string {
  const given = Object.entries(input).filter(([, value]) => value !== undefined && value !== null);
  const pairs = given.map(([name, value]) => [name, value instanceof Date ? value.toISOString() : String(value)]);
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : "";
}

/** A method's arguments are the id if its path has one, the input if it takes any, and then the options. */
function methodFor(connection: Connection, baseUrl: string, { method, path, takesInput, isList }: Route): unknown {
  return (...args: unknown[]) => {
    const id = path.includes("{id}") ? args.shift() : undefined;
    const input = ((takesInput && args.shift()) || {}) as object;
    const call = async (fields: object): Promise<unknown> => {
      assertSendable(fields);
      const url = baseUrl + (path.includes("{id}") ? fillPath(path, id) : path);
      const request = method === "GET" ? { url: url + queryOf(fields) } : { url, body: JSON.stringify(fields) };
      return send(connection, { method, ...request }, args[0] as RequestOptions | undefined);
    };
    if (!isList) return call(input);
    return listOf(
      (after) => call(after ? { ...input, starting_after: after } : input) as Promise<Page<{ id: string }>>,
    );
  };
}

export function createClient(options: ClientOptions = {}): Bhuktani {
  const { signingKey } = options;
  const apiKey = readSecret("apiKey (or BHUKTANI_API_KEY)", options.apiKey ?? globalThis.process?.env.BHUKTANI_API_KEY);
  if (/[^!-~]/.test(apiKey)) throw new BhuktaniError("apiKey has a character that no key has. Copy it again.");
  const baseUrl = `${readUrl(options.url)}/api/v1`;
  const connection: Connection = {
    apiKey,
    maxRetries: readCount("maxRetries", options.maxRetries ?? 2),
    timeoutMs: readCount("timeoutMs", options.timeoutMs ?? 60_000),
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    wait: options.wait ?? wait,
    sign: signingKey && ((request) => signRequest(request, signingKey)),
  };

  const client: Branch = {};
  for (const [id, route] of Object.entries(ROUTES)) {
    const names = id.split(".");
    let branch = client;
    for (const name of names.slice(0, -1)) {
      branch[name] ??= {};
      branch = branch[name] as Branch;
    }
    branch[names.at(-1) ?? ""] = methodFor(connection, baseUrl, route);
  }
  // The table and the interface are generated together, from one document.
  return client as unknown as Bhuktani;
}
