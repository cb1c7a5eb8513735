import { SignJWT } from "jose";
import { BhuktaniError } from "./errors.js";
import type { Bhuktani } from "./generated.js";
import { readPrivateKey } from "./private-key.js";
import { assertSendable } from "./sendable.js";
import { readSecret, readUrl } from "./settings.js";
import type { RsaKey } from "./sign-request.js";

const LONGEST_LIFE_SECONDS = 15 * 60;

export interface PaymentRequest {
  /** Your installation. `BHUKTANI_URL` unless given. */
  url?: string;
  signingKey: RsaKey | { id: string; secret: string };
  payment: Parameters<Bhuktani["payments"]["create"]>[0];
  /** One of these is one payment, however often its link is opened. Random unless given. */
  jti?: string;
  /** How long the link can be opened: 600 unless given, and at most 900. */
  expiresInSeconds?: number;
}

/** A link that makes the payment when a shopper opens it, with no call from your server. */
export async function signPaymentRequest(request: PaymentRequest): Promise<string> {
  const { signingKey, payment, jti = crypto.randomUUID(), expiresInSeconds = 600 } = request;
  if (!(expiresInSeconds >= 1 && expiresInSeconds <= LONGEST_LIFE_SECONDS)) {
    throw new BhuktaniError(`expiresInSeconds must be from 1 to ${LONGEST_LIFE_SECONDS}.`);
  }
  assertSendable({ payment });
  const [alg, key] =
    "privateKey" in signingKey
      ? ["RS256", await readPrivateKey(signingKey.privateKey)]
      : ["HS256", new TextEncoder().encode(readSecret("secret", signingKey.secret))];
  const token = await new SignJWT({ payment })
    .setProtectedHeader({ alg, kid: signingKey.id })
    .setJti(jti)
    .setExpirationTime(Math.floor(Date.now() / 1000 + expiresInSeconds))
    .sign(key);
  return `${readUrl(request.url)}/pay/request?token=${token}`;
}
