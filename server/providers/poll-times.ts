import { DAY, HOUR, MINUTE, SECOND } from "@/lib/dates";

/** Under 30 s apart for five minutes, which is when nearly all shoppers pay. */
export const EARLY_POLLS: number[] = [15, 35, 60, 87, 114, 141, 168, 195, 222, 249, 276, 303].map(
  (age) => age * SECOND,
);

/** The ages at which an unpaid attempt is asked about. At the last, a clear "not paid" ends that. */
export const USUAL_POLLS: number[] = [
  ...EARLY_POLLS,
  ...[7, 10, 15, 20, 30, 45, 70].map((age) => age * MINUTE),
  3 * HOUR,
  8 * HOUR,
  DAY,
];

/** A code cannot be withdrawn, and its saved image can be paid days later. */
export const QR_POLLS: number[] = [...USUAL_POLLS, 3 * DAY, 7 * DAY];
