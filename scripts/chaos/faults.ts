import type { Dice } from "./dice";
import type { Tally } from "./tally";

/** Each is counted when it strikes: once for each process, restart, request or post that it hit. */
export const FAULTS = [
  "web_killed",
  "worker_killed",
  "postgres_restarted",
  "postgres_crashed",
  "provider_timeouts",
  "provider_rubbish",
  "provider_down",
  "receiver_failures",
  "receiver_hangs",
  "mail_deferred",
  "mail_unconfirmed",
  "sms_unconfirmed",
  "api_answers_dropped",
  "credentials_replaced",
] as const;
export type Fault = (typeof FAULTS)[number];
export type Faults = Tally<Fault>;

/** A server that misbehaves now and then, and for spells does nothing else. */
export interface Moody<Mood extends Fault> {
  moods: readonly Mood[];
  /** The fault that every request meets for now. */
  spell: Mood | null;
  /** From now on it answers truly. */
  isCalm: boolean;
}

/** The share of requests that meet a fault outside any spell. */
const STRAY_FAULTS = 0.06;

export function moodOf<Mood extends Fault>({ moods, spell, isCalm }: Moody<Mood>, dice: Dice): Mood | null {
  if (isCalm) return null;
  return spell ?? (dice.chance(STRAY_FAULTS) ? dice.pick(moods) : null);
}
