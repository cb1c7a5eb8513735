import type { z } from "zod";
import type { Amounts, Paisa } from "@/lib/money";
import type { NextAction } from "@/lib/schemas/payment";
import type { Simulator } from "./simulator";

export type Credentials = Record<string, string>;

/** A provider's HTTP reply, whatever its status. */
export interface Reply {
  status: number;
  body: string;
  /** Where a redirect points. It is never followed. */
  location?: string;
}

/** The provider gave no usable reply. The core turns this into "try later", never into a failed payment. */
export class ProviderUnreachable extends Error {}

/** The provider refused the merchant's credentials. */
export class CredentialsRefused extends Error {}

/** It refused only the login of its status call. Shoppers can still pay, and a signed return still settles. */
export class StatusLoginRefused extends CredentialsRefused {}

/** One merchant's connection to a provider. Live, test and simulator differ in `urls`, and in no code. */
export interface Connection<C = Credentials, UrlName extends string = string> {
  credentials: C;
  urls: Record<UrlName, string>;
  isLive: boolean;
  /** The real time, whatever a test clock says. */
  now(): Date;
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
  /** For a provider that is told with each payment where to post its result. */
  pushUrl: string;
  now: Date;
}

export interface AttemptRef {
  id: string;
  amount: Paisa;
  /** What `begin` answered as `handle`. */
  handle: string | null;
  ageMs?: number;
  /** The shopper's return said that the provider had not decided. */
  returnedUndecided?: boolean;
}

/** One payment of a code. */
export interface Transfer {
  amount: Paisa;
  reference: string;
}

/** All that has happened to a code. */
export interface Listing {
  /** What reached the merchant. */
  credited: Transfer[];
  /** What left the payer, and has not. */
  stuck: Transfer[];
  /** What has gone back, of all of those together. */
  returned: Paisa;
}

/** What a provider's status means. The core decides what follows from it, and checks the amount. */
export type Verdict =
  /** Also for money that was taken and has since been `refunded`. */
  | {
      outcome: "paid";
      amount: Paisa;
      reference: string | null;
      fee?: Paisa;
      time?: Date;
      refunded?: "full" | "partial";
    }
  /** Half an answer: it says paid, and the call that would confirm that gave nothing. */
  | { outcome: "unconfirmed" }
  /** Started and unfinished. */
  | { outcome: "pending" }
  /** Stuck at the provider, with the money perhaps taken. `reversed`, here and below: the merchant has none of it now. */
  | { outcome: "held"; reversed?: boolean }
  /** Which may mean "not yet". */
  | { outcome: "not_found" }
  | { outcome: "failed"; code: string; reversed?: boolean }
  /** The default for whatever an adapter does not recognise. */
  | { outcome: "unknown" };

export type Answer = Verdict & {
  /** Only from a provider that `listsTransfers`. The verdict is then of the code as a whole. */
  listing?: Listing;
  /** The provider's own status word. */
  word: string | null;
  /** The reply as it came, for the merchant to read. */
  detail: string;
};

/** "paid" only where the provider signed it. "gave_up" is the same as coming to the failure URL. */
export type ReturnClaim = "paid" | "undecided" | "gave_up" | "nothing";

export type ReturnReading =
  | { authentic: false; reason: string }
  | {
      authentic: true;
      says: ReturnClaim;
      word: string | null;
      detail: string;
      /** Only where the protocol makes the signed return itself the proof. It is then used in place of a status call. */
      proof?: Verdict;
    };

interface RefundRequest {
  /** Ours. The same on every try. */
  id: string;
  amount: Paisa;
  /** The `reference` of the paid verdict. */
  paymentReference: string;
}

/** A refund whose fate is not clear is not one of these: the adapter throws `ProviderUnreachable`. */
export type RefundAnswer = { outcome: "refunded" | "refused"; detail: string };

interface ProviderUrl {
  /** The setting that overrides it, after `BHUKTANI_` or `BHUKTANI_TEST_`. */
  variable: string;
  live: string;
  test: string;
  /** Below the simulator's base address. */
  simulatorPath: string;
  /** Where the setting may have a path of its own: what the adapter adds to it, which is dropped if it was pasted too. */
  apiPath?: RegExp;
}

/** What a provider posts to us. It is never believed: it only makes us ask. */
interface Push<C> {
  /** Set where its URL is registered in advance, as a path below `/callbacks/{provider}`. */
  registered?: { path: string; attemptIdIn(body: string): string | null };
  /** What it wants to be answered, if more than 200. */
  acknowledge?(credentials: C, attemptId: string, body: string, now: Date): object;
}

/** An adapter only translates: it builds requests and reads replies. */
export interface Provider<C = Credentials, UrlName extends string = string> {
  name: string;
  label: string;
  /** What a receipt says was paid with, where `label` would mean little to a shopper. */
  shopperLabel?: string;
  /** The brand's colour, dark enough for white text. */
  color: string;
  /** How a shopper pays, if not by signing in at the provider. The checkout offers all that have `qr` as one choice. */
  method?: "qr" | "card";
  urls: Record<UrlName, ProviderUrl>;
  /** Smaller totals are not offered this provider. */
  minimumTotal?: Paisa;
  /** What a merchant enters. Each field has a `CredentialField` as its meta, and the form is made from them. */
  credentialFields: z.ZodObject;
  /** Turns what was entered into what is stored. Throws `invalid(field, …)`. */
  readCredentials(input: unknown): C;
  /** When a certificate among the credentials runs out. */
  expiryOf?(credentials: C): Date | null;
  /** What the provider calls this merchant. It is shown, so never a secret. */
  accountOf(credentials: C): string;
  /** The field that holds one of the provider's published test values, if any does. */
  publicTestField(credentials: C): string | null;
  begin(connection: Connection<C, UrlName>, handoff: Handoff): Promise<{ nextAction: NextAction; handle?: string }>;
  /** A QR provider has none: no browser goes to it, or comes back. */
  readReturn?(credentials: C, attempt: AttemptRef, query: URLSearchParams): ReturnReading;
  check(connection: Connection<C, UrlName>, attempt: AttemptRef): Promise<Answer>;
  /** False for credentials that lack what `check` needs. Only a return that is itself the proof can then settle. */
  canCheck?(credentials: C): boolean;
  /** The ages at which an unpaid attempt is asked about, in place of `USUAL_POLLS`. */
  pollTimes?: number[];
  /** Whether `check` can say that money has gone back. If so, a paid attempt is checked again in its first week. */
  reportsReversals: boolean;
  /** Whether `check` lists each payment of a code that was paid more than once. */
  listsTransfers?: boolean;
  push?: Push<C>;
  /** Set where return URLs are registered in advance, so that the attempt's id comes in the query. */
  attemptIdInReturn?(query: URLSearchParams): string | null;
  /** Tries every URL that settling needs, and moves no money. Resolves for good credentials, and throws `CredentialsRefused` or `ProviderUnreachable`. */
  testConnection?(connection: Connection<C, UrlName>, now: Date): Promise<void>;
  /** Without this, or for a part where `partial` is false, the merchant pays the money back by hand. */
  refunds?: {
    partial: boolean;
    send(connection: Connection<C, UrlName>, refund: RefundRequest): Promise<RefundAnswer>;
  };
  simulator: Simulator<C>;
}
