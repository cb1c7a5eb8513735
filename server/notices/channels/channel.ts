import type { z } from "zod";
import type { PauseReason } from "@/lib/messages/alert";
import type { Content } from "@/lib/messages/content";
import type { GatewaySetup } from "@/lib/messages/setup";
import type { ChannelKind } from "@/lib/schemas/message";
import type { App } from "@/server/platform/app";

export type Credentials = Record<string, string>;

export interface Connection {
  app: App;
  /** The merchant's at a gateway, or a browser's subscription. Email uses the operator's, from the settings. */
  credentials: Credentials;
  /** Ends a call that takes too long. */
  signal: AbortSignal;
}

interface Outgoing {
  /** The same on every try. */
  id: string;
  to: string;
  content: Content;
  /** An earlier try had no clear answer. */
  mayHaveGone: boolean;
}

export type Failure = { detail: string } & (
  | { type: PauseReason }
  /** It was certainly not sent, and may be later. */
  | { type: "unsent"; retryAfterMs?: number }
  /** It may have been sent. */
  | { type: "unknown" }
  /** This message will never be taken. */
  | { type: "rejected" }
  /** No message to this address will be, and none is tried for a time. */
  | { type: "unreachable"; forMs: number }
  /** The address has ceased to exist. */
  | { type: "gone" }
  | { type: "moved"; to: string }
);

export type Outcome = { type: "accepted" } | Failure;

/** What a gateway says of an account that it accepts. */
export interface AccountFacts {
  type: "accepted";
  credit?: number;
  handle?: string;
}

/** A channel only translates: it lays a message out, sends it once, and reads the reply. It throws only on a bug. */
export interface Channel {
  name: string;
  kind: ChannelKind;
  /** Whether a message whose fate is unknown is sent again. A second copy must be harmless, and free. */
  mayRepeat: boolean;
  /** The message as plain text. */
  write(content: Content): string;
  send(message: Outgoing, connection: Connection): Promise<Outcome>;
}

/** A channel at which the merchant has an account of their own. */
export interface Gateway extends Channel {
  label: string;
  url: { variable: string; real: string };
  credentialFields: z.ZodObject<Record<string, z.ZodType<string>>>;
  /** How the dashboard asks for each. */
  form: GatewaySetup["fields"];
  /** Tries the credentials, and sends nothing. */
  check(connection: Connection): Promise<AccountFacts | Failure>;
}
