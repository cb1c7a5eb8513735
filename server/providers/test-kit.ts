// What the conformance suites and the chaos run need to know of a provider. Each has one in `simulator/test-kit.ts`.
import type { Credentials } from "./provider";
import type { SimulatorStore } from "./simulator";

export interface Opening {
  /** The account whose secrets are to be replaced. */
  previous?: Credentials;
  /** For a provider that registers one in advance. */
  returnUrl?: string;
}

/** Money that a simulator's own books say it took. */
export interface BookedTaking {
  /** Our attempt's id, or for a further payment of a code, the provider's own. */
  id: string;
  /** Null while it says that it has taken none. */
  paisa: number | null;
  /** A part is one whose amount the provider does not tell. */
  back?: "all" | "part";
  fee?: number;
}

/** Makes a status reply say something else, and stay well formed. */
type Misreport = (
  body: string,
  value: string | number,
  store: SimulatorStore,
  credentials: Credentials,
) => Promise<string>;

export interface TestKit<Booking = never> {
  /** Opens a merchant account in a stand-in's store, and answers what the merchant would enter. */
  openAccount(store: SimulatorStore, opening: Opening): Promise<Credentials>;
  /** The credentials that Test connection must find wrong. */
  checked: string[];
  /** How the paths of its calls end: those that settling needs, and the others. */
  calls: Record<"status" | "other", string[]>;
  /** Its page's buttons for what the provider can do. A list is left out where it cannot. */
  buttons: Partial<Record<"takeBack" | "refundPart" | "underpay" | "stick" | "payAgain", string[]>>;
  /** Without `amount` where a status reply has none. */
  misreport: { status: Misreport; amount?: Misreport };
  /** Turns a real return for one attempt into one for another, where there are returns. */
  readdress?(url: string, from: string, to: string): string;
  takingsOf(booking: Booking): BookedTaking[];
}

/** For a reply that is one flat JSON object. */
export function inField(name: string): Misreport {
  return async (body, value) => JSON.stringify({ ...JSON.parse(body), [name]: value });
}
