// Next answers a bare 500 to a request whose path or headers it cannot read. These checks come first, and say why.
import type { IncomingMessage } from "node:http";
import { parseAndValidateFlightRouterState } from "next/dist/server/app-render/parse-and-validate-flight-router-state.js";
import type { Refusal } from "./refusal";

const METHODS = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]);
/** Next's own error pages, which answer with their status when asked for by name. */
const NEXT_ERROR_PAGE = /^\/(?:500|_error|_global-error)(?:[./]|$)/;
/** These take posts from anywhere, and no cookie means anything to them. */
const TAKES_NO_FORMS = /^\/(?:api\/v1\/|oauth\/token$|simulator\/.|callbacks\/.)/;

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

/** The path without its dot segments. Null if it is no path, or holds a broken escape or a NUL. */
export function pathOf({ url = "" }: IncomingMessage): string | null {
  const [sent = ""] = url.split("?");
  const isValid = sent.startsWith("/") && !sent.includes("%00") && succeeds(() => decodeURIComponent(sent));
  return isValid ? (URL.parse(`http://localhost${sent}`)?.pathname ?? null) : null;
}

/** Whether Next will take the request for a call of a server action. */
export function isFormPost({ method, headers }: IncomingMessage, path: string): boolean {
  const looksLikeOne = "next-action" in headers || /^multipart\/form-data/i.test(headers["content-type"] ?? "");
  return method === "POST" && looksLikeOne && !TAKES_NO_FORMS.test(path);
}

/** A form must come from our own pages: at `publicUrl`, or at whatever name the browser used to reach us. */
export function admitOrigin({ headers }: IncomingMessage, publicUrl: string): boolean {
  if (headers.origin === undefined) return true;
  const { origin, host } = URL.parse(headers.origin) ?? {};
  const forwardedHost = String(headers["x-forwarded-host"]).split(",")[0]?.trim();
  if (!host || !(origin === publicUrl || host === headers.host || host === forwardedHost)) return false;
  // Next makes the same check, and knows nothing of `publicUrl` when a proxy has rewritten Host.
  headers["x-forwarded-host"] = host;
  return true;
}

export function refusalOfHead({ method = "", headers }: IncomingMessage, path: string): Refusal | undefined {
  if (!METHODS.has(method)) return "bad_method";
  if (NEXT_ERROR_PAGE.test(decodeURIComponent(path))) return "no_page";
  const isHostValid =
    headers.host === undefined || (/^[\w.:[\]-]+$/.test(headers.host) && URL.canParse(`http://${headers.host}`));
  const isRouterStateValid = succeeds(() => parseAndValidateFlightRouterState(headers["next-router-state-tree"]));
  return isHostValid && isRouterStateValid ? undefined : "bad_header";
}
