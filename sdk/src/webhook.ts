import { Webhook } from "standardwebhooks";
import { BhuktaniError, WebhookError } from "./errors.js";
import type { Event } from "./generated.js";
import { readSecret } from "./settings.js";

type AnyHeaders = Pick<Headers, "get"> | Record<string, string | string[] | undefined>;

const SIGNED_HEADERS = ["webhook-id", "webhook-timestamp", "webhook-signature"];

function readHeader(headers: AnyHeaders, name: string): string {
  if (typeof headers.get === "function") return headers.get(name) ?? "";
  const value = Object.entries(headers).find(([own]) => own.toLowerCase() === name)?.[1];
  return [value ?? []].flat().join(" ");
}

function verifierFor(given: string | undefined): Webhook {
  const secret = readSecret("secret (or BHUKTANI_WEBHOOK_SECRET)", given);
  if (!/^whsec_[A-Za-z0-9+/]+=*$/.test(secret)) {
    throw new BhuktaniError("The webhook secret must be the endpoint's own, which starts with whsec_.");
  }
  return new Webhook(secret);
}

/** Answers the event if Bhuktani sent exactly these bytes in the last five minutes, and throws `WebhookError` if not. */
export function verifyWebhook(
  rawBody: string | Uint8Array | ArrayBuffer,
  headers: AnyHeaders,
  secret: string | undefined = globalThis.process?.env.BHUKTANI_WEBHOOK_SECRET,
): Event {
  const verifier = verifierFor(secret);
  const body = rawBody instanceof ArrayBuffer ? new Uint8Array(rawBody) : rawBody;
  if (typeof body !== "string" && !ArrayBuffer.isView(body)) {
    throw new BhuktaniError(
      "verifyWebhook needs the raw body, not parsed JSON. In Express, put express.raw() on this route, ahead of express.json().",
    );
  }
  try {
    const signed = Object.fromEntries(SIGNED_HEADERS.map((name) => [name, readHeader(headers, name)]));
    return verifier.verify(body, signed) as Event;
  } catch (cause) {
    throw new WebhookError(`The webhook was refused: ${cause instanceof Error ? cause.message : cause}.`, { cause });
  }
}
