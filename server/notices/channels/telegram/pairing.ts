// A bot cannot write first. A person opens a link that sends it a code, and the chat with that code is theirs.
import { createHmac } from "node:crypto";
import { z } from "zod";
import type { Connection, Failure } from "@/server/notices/channels/channel";
import { callBot } from "./api";

const PAGE = 100;

const update = z.object({
  message: z.object({
    text: z.string(),
    chat: z.object({ id: z.number(), title: z.string().optional(), first_name: z.string().optional() }),
  }),
});

export interface Chat {
  id: string;
  name: string | null;
}

/** Keyed with the bot's token, so that no member can work out another's. */
export function pairingCode({ credentials }: Connection, person: string): string {
  return createHmac("sha256", credentials.bot_token ?? "")
    .update(person)
    .digest("base64url")
    .slice(0, 32);
}

/** The latest chat that sent the code, or null if none has. */
export async function findChat(
  connection: Connection,
  code: string,
): Promise<{ type: "accepted"; chat: Chat | null } | Failure> {
  const read = (offset?: number) => callBot(connection, "getUpdates", { offset, limit: PAGE }, z.array(z.unknown()));
  const oldest = await read();
  // Asking for the latest makes Telegram forget the rest, so that is done only when they do not all fit.
  const answer = oldest.type === "accepted" && oldest.result.length === PAGE ? await read(-PAGE) : oldest;
  if (answer.type !== "accepted") return answer;
  const chat = answer.result
    .map((one) => update.safeParse(one).data?.message)
    .findLast((message) => message?.text.startsWith("/start") && message.text.endsWith(` ${code}`))?.chat;
  return { type: "accepted", chat: chat ? { id: String(chat.id), name: chat.title ?? chat.first_name ?? null } : null };
}
