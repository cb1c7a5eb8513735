import { after, DAY, MINUTE } from "@/lib/dates";
import { withSmtp } from "@/server/notices/channels/email/smtp";
import { type Check, combine, type Fault, plural, reasonOf, TIMEOUT_MS } from "./check";
import { schema } from "./database";

const LATE = 5 * MINUTE;

/** It signs in, and sends nothing. */
export const mail: Check = {
  name: "mail",
  async run({ settings: { channels } }) {
    if (!channels.mail) return { detail: "No mail server is set, so mail is only kept, to read in the dashboard." };
    const { host, port, from } = channels.mail;
    return withSmtp(channels.mail, AbortSignal.timeout(TIMEOUT_MS), (transport) => transport.verify()).then(
      () => ({ detail: `${host}:${port} accepts this gateway. Mail comes from ${from.address}.` }),
      (error: unknown) => ({
        detail: `${host}:${port} takes no mail from this gateway: ${reasonOf(error)}`,
        fix: "Check the login in BHUKTANI_SMTP_URL. Port 465 needs smtps://, and port 587 needs smtp:// and a server that offers STARTTLS.",
      }),
    );
  },
};

export const messages: Check = {
  name: "messages",
  needs: [schema],
  async run({ read, now, settings: { outside, channels } }) {
    const { rows } = await read((client) =>
      client.query<Record<"late" | "kept" | "paused", number>>(
        `select (select count(*) from messages where next_try_at < $1)::int as late,
                (select count(*) from messages
                 where created_at > $2 and mode = 'live' and status = 'captured' and payment_ids <> '{}')::int as kept,
                (select count(*) from channel_pauses)::int as paused`,
        [after(now(), -LATE), after(now(), -DAY)],
      ),
    );
    const { late = 0, kept = 0, paused = 0 } = rows[0] ?? {};
    const faults: Fault[] = [];
    if (late > 0) {
      faults.push({
        detail: `${plural(late, "message is", "messages are")} over ${LATE / MINUTE} minutes late.`,
        fix: "See that a worker is running, and look for failing jobs at /admin/system.",
      });
    }
    if (kept > 0 && outside && !channels.mail) {
      faults.push({
        detail: `In the last day, ${plural(kept, "email")} about live payments went to nobody.`,
        fix: "Set BHUKTANI_SMTP_URL and BHUKTANI_MAIL_FROM on every process.",
      });
    }
    // A paused gateway is its merchant's to mend, and they have been told.
    return combine(faults, `None is late. ${plural(paused, "channel is", "channels are")} paused.`);
  },
};
