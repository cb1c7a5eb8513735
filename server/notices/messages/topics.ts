import type { AttentionAlert } from "@/lib/messages/alert";
import { defineTopic } from "@/server/platform/events/topics";

export type Trouble = Extract<AttentionAlert, { type: "channel_paused" | "undeliverable" | "limit_reached" }>;

/** Messages are not getting through, and the merchant should hear of it. */
export const troubleFound = defineTopic<Trouble>("message.trouble");
