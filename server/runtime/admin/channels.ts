// Counts alone: an admin reads no merchant's messages.
import { sql } from "kysely";
import type { ChannelHealth, PausedChannel } from "@/lib/admin";
import { after, DAY } from "@/lib/dates";
import { messageStatus } from "@/lib/schemas/message";
import type { Admin } from "./access";

export async function readChannelHealth({ app }: Admin): Promise<ChannelHealth[]> {
  const counts = messageStatus.options.map(
    (status) => sql`count(*) filter (where status = ${status}) as ${sql.id(status)}`,
  );
  // One that was never tried, such as an SMS to a landline, says nothing of its channel.
  const { rows } = await sql<ChannelHealth>`
    select channel as id, ${sql.join(counts)}, count(*) filter (where status = 'queued' and error is not null) as retrying,
      (select count(*) from channel_pauses pause where pause.channel = messages.channel) as paused
    from messages
    where mode = 'live' and (created_at > ${after(app.clock.now(), -DAY)} or next_try_at is not null)
      and (status <> 'failed' or tries > 0)
    group by channel order by channel`.execute(app.db);
  return rows;
}

export function readPausedChannels({ app }: Admin): Promise<PausedChannel[]> {
  return app.db
    .selectFrom("channel_pauses as pause")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["merchant_id", "name as merchant_name", "channel", "detail", "pause.created_at"])
    .orderBy("pause.created_at", "desc")
    .limit(20)
    .execute();
}
