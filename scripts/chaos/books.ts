// Reads the providers' own books.
import type { StandIn } from "@/scripts/harness/stand-ins";
import { kitOf } from "@/scripts/harness/test-kits";
import { bookingKey } from "@/server/providers/simulator-script";
import type { BookedTaking } from "@/server/providers/test-kit";
import type { Taking } from "./records";

/** What a merchant refunds of a payment at a provider's portal, which the provider never says. */
export const PORTAL_PART = 25_000;

/** Follows a provider's books from now on, because a booking that is reversed no longer says that it was ever paid. */
export function watchBooks({ provider, store }: StandIn): () => Taking[] {
  const takings = new Map<string, Taking>();

  function note({ id: attemptId, paisa, back, fee = 0 }: BookedTaking): void {
    const before = takings.get(attemptId);
    if (paisa === null) return void (before && Object.assign(before, { returned: before.paisa, isReversed: true }));
    takings.set(attemptId, {
      attemptId,
      provider: provider.name,
      paisa,
      returned: back ? { all: paisa, part: PORTAL_PART }[back] : 0,
      fee,
      wasWithMerchant: before?.wasWithMerchant || !back,
      isReversed: false,
    });
  }
  const put = store.put;
  store.put = (key, value) => {
    if (key.startsWith(bookingKey(""))) kitOf(provider.name).takingsOf(value).forEach(note);
    return put(key, value);
  };
  return () => [...takings.values()];
}
