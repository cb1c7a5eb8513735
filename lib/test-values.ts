// The values that steer the simulators in test mode. The checkout lists them, and docs/integrating/sandbox.md explains them.
import { SECOND } from "./dates";
import { formatRupees, paisa } from "./money";

export type Scenario = "insufficient_funds" | "timeout" | "slow" | "hold" | "flaky";

/** By the total, in paisa. Any other total succeeds. */
export const TEST_AMOUNTS: { paisa: number; scenario: Scenario; outcome: string }[] = [
  { paisa: 99_999, scenario: "insufficient_funds", outcome: "Fails: insufficient funds" },
  { paisa: 88_888, scenario: "timeout", outcome: "Times out, then fails" },
  { paisa: 77_777, scenario: "slow", outcome: "Pending, then succeeds" },
  { paisa: 66_666, scenario: "hold", outcome: "On hold until decided" },
  { paisa: 55_555, scenario: "flaky", outcome: "502, then succeeds" },
];

export function scenarioOf(totalPaisa: number): Scenario | undefined {
  return TEST_AMOUNTS.find((row) => row.paisa === totalPaisa)?.scenario;
}

/** How long a `slow` payment stays pending: the poll at 30 s finds it paid, or else the one at 60 s. */
export const SLOW_FOR = 20 * SECOND;
/** When a `timeout` payment turns from pending to failed: after its 504 has been answered, and before the next poll. */
export const TIMES_OUT_AFTER = 45 * SECOND;

export const TEST_OTP = "123456";

/** Any other mobile that starts with 03 or 9 succeeds with the test OTP. */
export const TEST_MOBILES: { numbers: string[]; failure: string | null; outcome: string }[] = [
  { numbers: ["9800000000", "03001234567"], failure: null, outcome: `Succeeds with OTP ${TEST_OTP}` },
  { numbers: ["9809999999", "03009999999"], failure: "OTP_INVALID", outcome: "Wrong OTP, always" },
  { numbers: ["9808888888", "03008888888"], failure: "OTP_EXPIRED", outcome: "Expired OTP, always" },
];

/** Any other card is refused. */
export const TEST_CARDS: { number: string; failure: string | null; challenge?: true; outcome: string }[] = [
  { number: "4242424242424242", failure: null, outcome: "Succeeds" },
  { number: "4000000000000002", failure: "CARD_DECLINED", outcome: "Declined" },
  { number: "4000000000009995", failure: "CAPTURE_FAILED", outcome: "Capture fails" },
  { number: "4000000000003220", failure: null, challenge: true, outcome: "3-D Secure" },
];

/** Each test value as people read it, with its outcome. */
export const TEST_VALUE_ROWS: [string, string][] = [
  ["Rs 100, or any other", "Succeeds"],
  ...TEST_AMOUNTS.map((row): [string, string] => [formatRupees(paisa(row.paisa)), row.outcome]),
  ...TEST_MOBILES.flatMap(({ numbers, outcome }) => numbers.map((number): [string, string] => [number, outcome])),
  ...TEST_CARDS.map(({ number, outcome }): [string, string] => [number, outcome]),
];
