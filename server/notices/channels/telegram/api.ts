import { z } from "zod";
import { HOUR, SECOND } from "@/lib/dates";
import type { Connection, Failure } from "@/server/notices/channels/channel";
import { call, unreadable } from "@/server/notices/channels/http";

const refusal = z.object({
  ok: z.literal(false),
  error_code: z.number(),
  description: z.string().catch(""),
  parameters: z.object({ retry_after: z.number().optional(), migrate_to_chat_id: z.number().optional() }).optional(),
});

function failureOf({ error_code: code, description, parameters }: z.infer<typeof refusal>): Failure {
  const detail = `${description} (${code})`.trim();
  if (parameters?.migrate_to_chat_id) return { type: "moved", detail, to: String(parameters.migrate_to_chat_id) };
  if (code === 429) return { type: "unsent", detail, retryAfterMs: (parameters?.retry_after ?? 0) * SECOND };
  // A token of the wrong shape makes a path that does not exist.
  if (code === 401 || code === 404) return { type: "refused", detail };
  // Not for long, since a person can unblock the bot without our hearing of it.
  if (code === 403 || /chat not found/i.test(description)) return { type: "unreachable", detail, forMs: HOUR };
  return { type: code >= 500 ? "unknown" : "rejected", detail };
}

export async function callBot<Result>(
  connection: Connection,
  method: string,
  parameters: object,
  result: z.ZodType<Result>,
): Promise<{ type: "accepted"; result: Result } | Failure> {
  const answer = await call(connection, {
    url: `${connection.app.settings.channels.urls.telegram}/bot${connection.credentials.bot_token}/${method}`,
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(parameters),
  });
  if (answer.type !== "reply") return answer;
  const success = z.object({ ok: z.literal(true), result }).safeParse(answer.json);
  if (success.data) return { type: "accepted", result: success.data.result };
  const refused = refusal.safeParse(answer.json);
  return refused.data ? failureOf(refused.data) : unreadable(answer);
}
