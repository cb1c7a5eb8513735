import { after, MINUTE } from "@/lib/dates";
import { WORKER_SILENCE } from "@/server/platform/http/health";
import { type Check, plural } from "./check";
import { schema } from "./database";

const LATE = 5 * MINUTE;

export const workers: Check = {
  name: "workers",
  needs: [schema],
  async run({ read, now }) {
    const { rows } = await read((client) =>
      client.query<Record<"running" | "polls" | "webhooks", number>>(
        `select (select count(*) from private.worker_heartbeats where seen_at > $1)::int as running,
                (select count(*) from attempts where next_poll_at < $2)::int as polls,
                (select count(*) from webhook_deliveries where next_try_at < $2)::int as webhooks`,
        [after(now(), -WORKER_SILENCE), after(now(), -LATE)],
      ),
    );
    const { running = 0, polls = 0, webhooks = 0 } = rows[0] ?? {};
    if (running === 0) {
      return {
        detail: "None is running, so no closed tab is recovered and no webhook is sent.",
        fix: "Run `bhuktani worker`, or `bhuktani start` without --no-worker.",
      };
    }
    if (polls + webhooks === 0) return { detail: `${running} running, and no work is late.` };
    return {
      detail: `${plural(polls, "poll")} and ${plural(webhooks, "webhook")} are over ${LATE / MINUTE} minutes late.`,
      fix: "Look for failing jobs at /admin/system and in the log. If there are none, add a `bhuktani worker`.",
    };
  },
};
