import { newAttemptId } from "@/lib/ids";
import { paisa } from "@/lib/money";
import { type Connection, type Handoff, type Provider, ProviderUnreachable } from "./provider";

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
    pushUrl: neverVisited,
    now,
  };
}

/** Books such a payment and asks after it, which tries every credential and both calls. */
export async function testByBooking<C, UrlName extends string>(
  { begin, check }: Pick<Provider<C, UrlName>, "begin" | "check">,
  connection: Connection<C, UrlName>,
  now: Date,
): Promise<void> {
  const handoff = trialHandoff(now);
  const { handle = null } = await begin(connection, handoff);
  const { outcome, detail } = await check(connection, { id: handoff.attemptId, amount: handoff.amounts.total, handle });
  if (outcome === "unknown") throw new ProviderUnreachable(detail);
}
