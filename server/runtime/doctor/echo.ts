// The web server's half of the proxy check: it tells `bhuktani doctor` how a request looked when it arrived.
import type { IncomingMessage, ServerResponse } from "node:http";
import { z } from "zod";
import type { App } from "@/server/platform/app";
import type { SealedRow, Vault } from "@/server/platform/crypto/vault";
import { isInRanges } from "@/server/platform/http/ip";

export const ECHO_PATH = "/api/health";
const ECHO_HEADER = "x-bhuktani-doctor";
/** More than a session's cookies, and than the 4 or 8 kB that nginx allows an answer's headers by default. */
const PADDING = "x".repeat(9000);
const SEALED_AS: SealedRow = { table: "private.doctor", id: "echo" };

export const echoSchema = z.object({
  forwardedFor: z.string(),
  forwardedProto: z.string(),
  /** The address that the request came from. */
  peer: z.string(),
  isPeerTrusted: z.boolean(),
});
export type Echo = z.infer<typeof echoSchema>;

/** An echo names addresses behind the proxy, so only someone who has the master key can ask for one. */
export function askForEcho(vault: Vault, kind: "plain" | "padded"): Record<string, string> {
  return { [ECHO_HEADER]: vault.seal(SEALED_AS, kind) };
}

function kindAsked({ vault }: App, { url, headers }: IncomingMessage): string | null {
  const sealed = headers[ECHO_HEADER];
  try {
    return url === ECHO_PATH && typeof sealed === "string" ? vault.open(SEALED_AS, sealed) : null;
  } catch {
    return null;
  }
}

/**
 * Answers the request if it asks for an echo, and says whether it did. It comes before the guard and Next, which would
 * refuse its body and fill in headers that are missing.
 */
export function answerEcho(app: App, request: IncomingMessage, response: ServerResponse): boolean {
  const kind = kindAsked(app, request);
  if (kind === null) return false;
  const { headers, socket } = request;
  const peer = (socket.remoteAddress ?? "").replace(/^::ffff:/, "");
  const echo: Echo = {
    forwardedFor: String(headers["x-forwarded-for"] ?? ""),
    forwardedProto: String(headers["x-forwarded-proto"] ?? ""),
    peer,
    isPeerTrusted: peer !== "" && isInRanges(peer, app.settings.trustedProxies),
  };
  response.setHeader("Content-Type", "application/json").setHeader("Cache-Control", "no-store");
  if (kind === "padded") response.setHeader("X-Padding", PADDING);
  request.resume().once("end", () => response.end(JSON.stringify(echo)));
  return true;
}
