// An installation as a merchant's developer reaches it: over HTTP, with a test key and nothing else.
import { type Command, Option } from "commander";
import { SECOND } from "@/lib/dates";
import { unwrapPasted } from "@/lib/text";
import { SetupError } from "@/server/platform/config/setup-error";
import { describeNetworkError } from "@/server/platform/http/network-error";

const TIMEOUT = 60 * SECOND;

export interface RemoteOptions {
  apiKey?: string;
  url: string;
}

export interface Remote {
  url: string;
  key: string;
}

/** No answer, or one that says to come back. */
export class Unavailable extends SetupError {
  constructor(
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

export function withRemoteOptions(command: Command): Command {
  return command
    .addOption(new Option("--api-key <key>", "a test key").env("BHUKTANI_API_KEY"))
    .addOption(new Option("--url <url>", "the installation").env("BHUKTANI_URL").default("http://127.0.0.1:3000"));
}

/** Takes `localhost:4000/hook` and `:4000/hook` too, as people type them. */
export function readAddress(typed: string, flag: string): URL {
  const text = unwrapPasted(typed).replace(/^:?(?=\d+(\/|$))/, "localhost:");
  const scheme = /^(localhost|[\d.]+|\[.*\])(:|\/|$)|^[^/]+:\d/.test(text) ? "http" : "https";
  const url = URL.parse(text.includes("://") || text.startsWith("/") ? text : `${scheme}://${text}`);
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw new SetupError(`${flag} must be an http or https address with no password, like http://localhost:4000.`);
}

export function openRemote(options: RemoteOptions): Remote {
  const key = unwrapPasted(options.apiKey ?? "");
  if (key.startsWith("sk_live_"))
    throw new SetupError("This is a live key. Use a test key, which starts with sk_test_.");
  if (!/^sk_test_[\w-]+$/.test(key)) {
    throw new SetupError("Give a test key, which starts with sk_test_, in --api-key or BHUKTANI_API_KEY.");
  }
  const { origin, pathname } = readAddress(options.url, "--url");
  return { key, url: origin + pathname.replace(/(\/api\/v1)?\/*$/, "") };
}

export async function askRemote<Answer>(
  { url, key }: Remote,
  route: string,
  body?: object,
): Promise<{ answer: Answer; headers: Headers }> {
  const [method, path] = route.split(" ");
  const response = await fetch(`${url}/api/v1${path}`, {
    method,
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
    body: body && JSON.stringify(body),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch((error: unknown) => {
    throw new Unavailable(`Cannot reach Bhuktani at ${url}. ${describeNetworkError(error, TIMEOUT)}`);
  });
  const { ok, status, headers } = response;
  const answer = await response.json().catch(() => null);
  if (!answer || !headers.has("x-request-id") || !(ok || answer.error?.message)) {
    throw new Unavailable(
      `${url} answered ${status}, and not as Bhuktani does. It may be starting, or --url is wrong.`,
    );
  }
  if (ok) return { answer, headers };
  if (status < 500 && status !== 429) throw new SetupError(answer.error.message);
  throw new Unavailable(answer.error.message, Number(headers.get("retry-after")) * SECOND);
}
