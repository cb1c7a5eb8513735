import { newAttemptId } from "@/lib/ids";
import { paisa } from "@/lib/money";
import type { Handoff } from "./provider";

/** A payment that nobody is ever shown, for a provider that checks a key only when it is asked to book one. */
export function trialHandoff(now: Date): Handoff {
  const [none, total] = [paisa(0), paisa(1000)];
  const neverVisited = "https://example.com/connection-test";
  return {
    attemptId: newAttemptId(),
    amounts: { price: total, tax: none, service: none, delivery: none, total },
    description: "Connection test",
    successUrl: neverVisited,
    failureUrl: neverVisited,
    now,
  };
}
