import type { Message, MessageStatus } from "@/lib/schemas/message";

/** `stopped` is what the API calls failed, where the customer had asked for no more. */
export type LoggedStatus = MessageStatus | "stopped";

/** A message as the dashboard shows it. `to` is a chat's name where that is known. */
export interface LoggedMessage extends Omit<Message, "status"> {
  status: LoggedStatus;
}
