import { BhuktaniError } from "./errors.js";

/** A page or a web worker. Node with a simulated DOM, as in a test runner, is not one. */
function isBrowser(): boolean {
  return ("document" in globalThis || "importScripts" in globalThis) && !globalThis.process?.versions?.node;
}

/** Takes a secret as it comes out of a `.env` file, and only on a server. */
export function readSecret(name: string, value: string | undefined): string {
  if (isBrowser()) {
    throw new BhuktaniError(
      `${name} is a secret, and anyone can read what a browser holds. Call Bhuktani from your server, and send the shopper to checkout_url.`,
    );
  }
  const secret = value?.trim().replace(/^(["'])(.*)\1$/s, "$2");
  if (!secret) throw new BhuktaniError(`${name} is missing.`);
  return secret;
}

/** The installation's address, whether or not it was given with the API's base. */
export function readUrl(value: string | undefined = globalThis.process?.env.BHUKTANI_URL): string {
  const text = value?.trim() ?? "";
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new BhuktaniError("url (or BHUKTANI_URL) must be your installation's address, like https://pay.example.com.");
  }
  const { origin, pathname } = new URL(text);
  return origin + pathname.replace(/(\/api\/v1)?\/*$/, "");
}

/** `Number(process.env.UNSET)` is NaN, with which a request would be tried for ever. */
export function readCount(name: string, value: number): number {
  if (!(value >= 0)) throw new BhuktaniError(`${name} must be a number of 0 or more, and is ${value}.`);
  return value;
}
