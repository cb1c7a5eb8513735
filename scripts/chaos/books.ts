// Reads the providers' own books.
import type { StandIn } from "@/scripts/harness/stand-ins";
import { bookingKey } from "@/server/providers/simulator-script";
import type { Taking } from "./records";

/** What a merchant refunds of a payment at a provider's portal, which the provider never says. */
export const PORTAL_PART = 25_000;

type Booking = Record<string, unknown>;

interface Words {
  /** Where it keeps our attempt's id. */
  id: string;
  /** By status: whether a rupee too little was taken, and how much of it has gone back. */
  moved: Record<string, { isShort?: true; back?: "all" | "part" }>;
  feeRate?: number;
}

const WORDS: Record<string, Words> = {
  esewa: { id: "uuid", moved: { COMPLETE: {}, PARTIAL_REFUND: { back: "part" }, FULL_REFUND: { back: "all" } } },
  khalti: {
    id: "orderId",
    moved: {
      Completed: {},
      Underpaid: { isShort: true },
      "Partially Refunded": { back: "part" },
      Refunded: { back: "all" },
    },
    feeRate: 0.01,
  },
  connectips: { id: "txnId", moved: { SUCCESS: {} } },
  fonepay: { id: "prn", moved: { success: {}, underpaid: { isShort: true } } },
};

/** Follows a provider's books from now on, because a booking that is reversed no longer says that it was ever paid. */
export function watchBooks({ provider, store }: StandIn): () => Taking[] {
  const words = WORDS[provider.name];
  if (!words) throw new Error(`Say in WORDS how to read the books of ${provider.name}.`);
  const takings = new Map<string, Taking>();

  const note = (booking: Booking): void => {
    const attemptId = String(booking[words.id]);
    const [moved, before] = [words.moved[String(booking.status)], takings.get(attemptId)];
    if (!moved) return void (before && Object.assign(before, { returned: before.paisa, isReversed: true }));
    const paisa = Number(booking.took ?? Number(booking.paisa) - (moved.isShort ? 100 : 0));
    takings.set(attemptId, {
      attemptId,
      provider: provider.name,
      paisa,
      returned: moved.back ? { all: paisa, part: PORTAL_PART }[moved.back] : 0,
      fee: Math.round(Number(booking.paisa) * (words.feeRate ?? 0)),
      wasWithMerchant: before?.wasWithMerchant || !moved.back,
      isReversed: false,
    });
  };
  const put = store.put;
  store.put = (key, value) => {
    if (key.startsWith(bookingKey(""))) note(value as Booking);
    return put(key, value);
  };
  return () => [...takings.values()];
}
