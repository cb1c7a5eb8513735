import type { z } from "zod";
import type { Amounts, Paisa } from "@/lib/money";
import type { NextAction } from "@/lib/schemas/payment";
import type { Simulator } from "./simulator";

export type Credentials = Record<string, string>;

/** A provider's HTTP reply, whatever its status. */
export interface Reply {
  status: number;
  body: string;
}

/** The provider gave no usable reply. The core turns this into "try later", never into a failed payment. */
export class ProviderUnreachable extends Error {}

/** The provider refused the merchant's credentials. */
export class CredentialsRefused extends Error {}

/** One merchant's line to a provider. Live, test and simulator differ only in `addresses`. */
export interface Connection<C = Credentials, Address extends string = string> {
  credentials: C;
  addresses: Record<Address, string>;
  /** Throws `ProviderUnreachable` on a timeout or a network error. */
  call(url: string, init?: { method: "POST"; headers: Record<string, string>; body: string }): Promise<Reply>;
}

/** Everything that a provider is told about a new attempt. It all comes from stored rows. */
export interface Handoff {
  attemptId: string;
  amounts: Amounts;
  description: string | null;
  successUrl: string;
  failureUrl: string;
  now: Date;
}

export interface AttemptRef {
  id: string;
  amount: Paisa;
  /** What `begin` answered as `handle`. */
  handle: string | null;
}

/** What a provider's status means. The core decides what follows from it, and checks the amount. */
export type Verdict =
  | { outcome: "paid"; amount: Paisa; reference: string | null }
  /** Started and unfinished. */
  | { outcome: "pending" }
  /** Stuck at the provider, with the money perhaps taken. */
  | { outcome: "held" }
  /** Which may mean "not yet". */
  | { outcome: "not_found" }
  | { outcome: "failed"; code: string }
  /** The default for whatever an adapter does not recognise. */
  | { outcome: "unknown" };

export type Answer = Verdict & {
  /** The provider's own status word. */
  word: string | null;
  /** The reply as it came, for the merchant to read. */
  detail: string;
};

export type ReturnReading =
  | { authentic: false; reason: string }
  /** `claimsPaid` only where the provider signed it. */
  | { authentic: true; claimsPaid: boolean; word: string | null; detail: string };

export interface ProviderAddress {
  /** The setting that overrides it, after `BHUKTANI_` or `BHUKTANI_TEST_`. */
  variable: string;
  live: string;
  test: string;
  /** Below the simulator's base address. */
  simulatorPath: string;
}

/** An adapter only translates: it builds requests and reads replies. */
export interface Provider<C = Credentials, Address extends string = string> {
  name: string;
  label: string;
  /** The brand's colour, dark enough for white text. */
  color: string;
  addresses: Record<Address, ProviderAddress>;
  credentialsSchema: z.ZodType<C> & { shape: Record<string, z.ZodType> };
  /** What the provider calls this merchant. It is shown, so never a secret. */
  accountOf(credentials: C): string;
  /** The field that holds one of the provider's published test values, if any does. */
  publicTestField(credentials: C): string | null;
  begin(connection: Connection<C, Address>, handoff: Handoff): Promise<{ nextAction: NextAction; handle?: string }>;
  readReturn(credentials: C, attempt: AttemptRef, query: URLSearchParams): ReturnReading;
  check(connection: Connection<C, Address>, attempt: AttemptRef): Promise<Answer>;
  simulator: Simulator<C>;
}
