// What the simulators' statements share. Each is made from the simulator's own records, and never from our ledger.
import { formatDateTime, kathmanduDay } from "@/lib/dates";
import type { SimulatorHost } from "./simulator";
import { type Booked, bookingKey } from "./simulator-script";

/** Money that a simulator took. */
export interface Taking {
  reference: string;
  /** The merchant's name for it. */
  order: string;
  paisa: number;
  fee?: number;
  /** The provider's own word, where its layout has one. */
  status?: string;
}

/** In Kathmandu. */
export type DatedTaking = Taking & Record<"day" | "clock", string>;

export const rupeesOf = (paisa: number): string => (paisa / 100).toFixed(2);

/** Oldest first. */
export async function listTakings<B extends Pick<Booked, "triedAt">>(
  { store, now }: SimulatorHost,
  takingsOf: (booking: B) => Taking[],
  prefix = bookingKey(""),
): Promise<DatedTaking[]> {
  const dated = (await store.list<B>(prefix)).map((booking) => ({ booking, time: new Date(booking.triedAt ?? now()) }));
  return dated
    .sort((a, b) => +a.time - +b.time)
    .flatMap(({ booking, time }) =>
      takingsOf(booking).map((taking) => ({
        ...taking,
        day: kathmanduDay(time),
        clock: formatDateTime(time, "second").slice(-8),
      })),
    );
}

/** For a provider whose own layout is not known. */
export function plainStatement(takings: DatedTaking[]): string[][] {
  return [
    ["Reference", "Merchant Reference", "Date", "Amount", "Status", "Fee"],
    ...takings.map(({ reference, order, day, clock, paisa, fee }) => [
      reference,
      order,
      `${day} ${clock}`,
      rupeesOf(paisa),
      "Success",
      fee === undefined ? "" : rupeesOf(fee),
    ]),
  ];
}
