import { z } from "zod";
import { LANGUAGES } from "@/lib/language/languages";
import { type Content, lineOf, oneLine } from "@/lib/messages/content";
import { pasted } from "@/lib/schemas/fields";
import type { Gateway } from "@/server/notices/channels/channel";
import { callBot } from "./api";

const MAX_LENGTH = 4096;
/** For the line that says how many were left out. */
const SPARE = 100;

/** With no markup, so that no name can be read as any. The subject has the totals of whatever does not fit. */
function write({ locale, business, subject, blocks, action }: Content): string {
  const [head, tail] = [`${oneLine(subject)}\n${oneLine(business)}\n`, `\n${action.url}`];
  let room = MAX_LENGTH - SPARE - head.length - tail.length;
  const all = blocks.map(lineOf);
  const shown = all.filter((line) => {
    room -= line.length + 1;
    return room >= 0;
  });
  const count = blocks
    .slice(shown.length)
    .reduce((sum, block) => sum + ("text" in block ? (block.standsFor ?? 1) : 0), 0);
  const rest = count > 0 ? [LANGUAGES[locale]("And {count, number} more, in the dashboard.", { count })] : [];
  return [head, ...shown, ...rest, tail].join("\n").replace(/\n{3,}/g, "\n\n");
}

export const telegram: Gateway = {
  name: "telegram",
  label: "Telegram",
  kind: "telegram",
  mayRepeat: true,
  url: { variable: "BHUKTANI_TELEGRAM_URL", real: "https://api.telegram.org" },
  credentialFields: z.strictObject({
    // It becomes part of a path.
    bot_token: pasted(200)
      .overwrite((token) => token.replace(/^bot(?=\d)/, ""))
      .regex(/^[\w:-]*$/, "must be the token that BotFather gave, like 123456:ABC-DEF"),
  }),
  form: [{ name: "bot_token", label: "Bot token", isSecret: true }],
  write,

  send({ to, content, mayHaveGone }, connection) {
    // Nothing else tells a second copy from a second payment.
    const subject = mayHaveGone
      ? LANGUAGES[content.locale]("You may have had this already: {what}", { what: content.subject })
      : content.subject;
    const message = { chat_id: to, text: write({ ...content, subject }), link_preview_options: { is_disabled: true } };
    return callBot(connection, "sendMessage", message, z.unknown().optional());
  },

  async check(connection) {
    const answer = await callBot(connection, "getMe", {}, z.object({ username: z.string().regex(/^\w+$/) }));
    return answer.type === "accepted" ? { type: "accepted", handle: answer.result.username } : answer;
  },
};
