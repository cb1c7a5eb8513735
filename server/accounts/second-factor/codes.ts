import { customAlphabet } from "nanoid";
import { Secret, TOTP } from "otpauth";
import { toAsciiDigits } from "@/lib/text";
import { sha256 } from "@/server/platform/crypto/digest";

export const FACTORS = "private.second_factors";

const RECOVERY_CODES = 10;
const RECOVERY_CODE_LENGTH = 16;
/** Crockford's base 32, which has no letter that is taken for a digit. At 80 bits, a plain hash protects a code. */
const randomRecoveryCode = customAlphabet("0123456789abcdefghjkmnpqrstvwxyz", RECOVERY_CODE_LENGTH);

export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What the QR code holds. The defaults (SHA-1, six digits, 30 seconds) are all that some apps read. */
export function setupUri(secret: string, label: string): string {
  return new TOTP({ issuer: "Bhuktani", label, secret }).toString();
}

/** The step that a code belongs to, if that is the present one or a neighbour: phones' clocks drift. */
export function stepOf(secret: string, token: string, now: Date): number | null {
  const totp = new TOTP({ secret });
  const timestamp = now.getTime();
  const offset = totp.validate({ token, timestamp, window: 1 });
  return offset === null ? null : totp.counter({ timestamp }) + offset;
}

export function generateRecoveryCodes(): string[] {
  return Array.from({ length: RECOVERY_CODES }, () => randomRecoveryCode().replace(/(.{4})(?=.)/g, "$1-"));
}

export type Code = { kind: "totp"; digits: string } | { kind: "recovery"; hash: Buffer };

function compact(typed: string): string {
  return toAsciiDigits(typed)
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .replace(/[il]/g, "1")
    .replaceAll("o", "0");
}

export function hashRecoveryCode(code: string): Buffer {
  return sha256(compact(code));
}

/** Reads either kind of code however it was spaced, and in Nepali digits too. Null for what is neither. */
export function readCode(typed: string): Code | null {
  const code = compact(typed);
  if (/^\d{6}$/.test(code)) return { kind: "totp", digits: code };
  return code.length === RECOVERY_CODE_LENGTH ? { kind: "recovery", hash: hashRecoveryCode(code) } : null;
}
