import type { Paisa } from "@/lib/money";
import type { ChannelKind } from "@/lib/schemas/message";
import type { ReviewReason } from "@/lib/schemas/review";

export type PauseReason = "refused" | "no_credit";

export interface AboutMoney {
  paymentId: string;
  /** What the seller knows the payment by. It may be empty. */
  about: string;
  amount: Paisa;
  provider: string;
}

/** What money that came in did for its payment. */
export type Standing = "pays" | "late" | "duplicate" | "other_amount" | "sent_back";

export type MoneyAlert = AboutMoney &
  (
    | { type: "received"; standing: Standing }
    | { type: "returned" }
    /** Money that was counted is not there after all. Nobody was refunded. */
    | { type: "undone" }
    /** Money that was already held now pays the payment. */
    | { type: "paid" }
  );

export type AttentionAlert =
  | (AboutMoney & ({ type: "review"; reason: ReviewReason } | { type: "refund_failed" }))
  | { type: "endpoint_disabled"; endpointId: string; host: string }
  | { type: "credentials_refused"; provider: string; isStatusLogin: boolean }
  | { type: "credentials_expiring"; provider: string; expiresAt: string; hasExpired: boolean }
  | { type: "channel_paused"; channel: ChannelKind; reason: PauseReason; detail: string }
  | { type: "channel_resumed"; channel: ChannelKind }
  | { type: "undeliverable"; channel: ChannelKind; to: string; detail: string; mayHaveGone: boolean }
  | { type: "limit_reached"; channel: ChannelKind };

export type AccessChange = "credentials" | "channel" | "key" | "team" | "second_factor";

export interface SecurityAlert {
  type: "security";
  change: AccessChange;
  /** The audit log's entry. */
  action: string;
  subject: string;
  actor: string;
}

/** Something to tell the merchant, as facts. It is put into words later, in each reader's language. */
export type Alert = MoneyAlert | AttentionAlert | SecurityAlert | { type: "summary"; day: string };
