import { customAlphabet } from "nanoid";
import type { Mode } from "./mode";

const DIGITS_AND_CAPITALS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Letters and digits from a secure source, almost six bits each. */
export const randomText: (length: number) => string = customAlphabet(
  `${DIGITS_AND_CAPITALS}abcdefghijklmnopqrstuvwxyz`,
);

export function newId(prefix: string): string {
  return `${prefix}_${randomText(24)}`;
}

/** An id for something that moves money, marked so that a test one is never taken for real. */
export function newMoneyId(prefix: string, mode: Mode): string {
  return mode === "test" ? `SBX-${newId(prefix)}` : newId(prefix);
}

/** Twenty characters fit every provider, and one letter case survives a provider that folds it. */
export const newAttemptId: () => string = customAlphabet(DIGITS_AND_CAPITALS, 20);

/** Whether text from an address could be an id at all, and so is safe to look up. */
export function looksLikeId(text: string): boolean {
  return /^[\w-]{1,64}$/.test(text);
}
