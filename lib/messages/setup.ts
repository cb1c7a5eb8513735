// What the dashboard shows of a merchant's channels and recipients.

import type { Phrase } from "@/lib/language/language";
import type { Locale } from "@/lib/locale";
import type { AlertTopic, ChannelKind } from "@/lib/schemas/message";
import type { PauseReason } from "./alert";

export const CHANNEL_LABELS: Record<ChannelKind, Phrase> = {
  email: "Email",
  sms: "SMS",
  telegram: "Telegram",
  push: "Push notifications",
};

export const PAUSE_WORDING: Record<PauseReason, Phrase> = {
  refused: "{channel} is paused, because its account was refused. Messages are waiting.",
  no_credit: "{channel} is paused, because its credit has run out. Messages are waiting.",
};

export interface Pause {
  channel: ChannelKind;
  reason: PauseReason;
  detail: string;
}

export interface Recipient {
  id: string;
  channel: ChannelKind;
  address: string;
  label: string | null;
  topics: AlertTopic[];
  locale: Locale;
  isConfirmed: boolean;
  /** Null for one that belongs to the business as a whole. */
  userId: string | null;
  /** An owner's sign-in address, which hears of changes to access and cannot be removed. */
  isFixed: boolean;
}

/** A gateway's form, and whether the merchant has saved an account there. */
export interface GatewaySetup {
  name: string;
  label: string;
  kind: ChannelKind;
  fields: { name: string; label: Phrase; isSecret: boolean }[];
  savedAt: Date | null;
}

/** What Home offers a new member. */
export interface Offer {
  email: string;
  /** It has been sent its link, and has yet to be confirmed. */
  isEmailAsked: boolean;
  pushKey: string;
}
