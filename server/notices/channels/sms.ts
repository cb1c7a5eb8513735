// What every SMS gateway shares.
import { DAY } from "@/lib/dates";
import { writeSms } from "@/lib/messages/sms";
import type { Channel, Failure } from "./channel";

export const SMS = { kind: "sms", mayRepeat: false, write: writeSms } satisfies Partial<Channel>;

/** Gateways fine an account that keeps sending to bad numbers. */
export function badNumber(detail: string): Failure {
  return { type: "unreachable", detail, forMs: 30 * DAY };
}

export const NOT_A_MOBILE = "Only a Nepali mobile number can take an SMS.";
