import type { AttentionAlert } from "@/lib/messages/alert";
import type { ChannelKind } from "@/lib/schemas/message";
import { defineTopic } from "@/server/platform/events/topics";

export type Trouble = Extract<AttentionAlert, { channel: ChannelKind }>;

/** Messages are not getting through, or are again, and the merchant should hear of it. */
export const troubleFound = defineTopic<Trouble>("message.trouble");
