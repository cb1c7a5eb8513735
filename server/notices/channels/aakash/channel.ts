// Version 3 of the API sends, one number at a time. Only version 4 tells the credit.
import { z } from "zod";
import { smsNumberOf, writeSms } from "@/lib/messages/sms";
import { pasted } from "@/lib/schemas/fields";
import type { Failure, Gateway } from "@/server/notices/channels/channel";
import { call, formPost, unreadable } from "@/server/notices/channels/http";
import { badNumber, NOT_A_MOBILE, SMS } from "@/server/notices/channels/sms";

const entries = z.array(z.object({ mobile: z.coerce.string() })).default([]);

/** A failure comes as HTTP 200 too, with no code. */
const reply = z.discriminatedUnion("error", [
  z.object({ error: z.literal(true), message: z.string() }),
  z.object({ error: z.literal(false), data: z.object({ valid: entries, invalid: entries }) }),
]);

const balance = z.object({ available_credit: z.coerce.number() });

function failureOf(detail: string): Failure {
  if (/auth.?token/i.test(detail)) return { type: "refused", detail };
  if (/balance|credit/i.test(detail)) return { type: "no_credit", detail };
  return /no valid recipient/i.test(detail) ? badNumber(detail) : { type: "rejected", detail };
}

export const aakash: Gateway = {
  ...SMS,
  name: "aakash",
  label: "Aakash SMS",
  url: { variable: "BHUKTANI_AAKASH_URL", real: "https://sms.aakashsms.com" },
  // It travels in a header too.
  credentialFields: z.strictObject({
    auth_token: pasted(200).regex(/^[!-~]*$/, "must be the token alone, with no spaces"),
  }),
  form: [{ name: "auth_token", label: "Token", isSecret: true }],

  async send({ to, content }, connection) {
    const number = smsNumberOf(to);
    if (!number) return { type: "rejected", detail: NOT_A_MOBILE };
    const url = `${connection.app.settings.channels.urls.aakash}/sms/v3/send`;
    const answer = await call(
      connection,
      formPost(url, { ...connection.credentials, to: number, text: writeSms(content) }),
    );
    if (answer.type !== "reply") return answer;
    const { data } = reply.safeParse(answer.json);
    // A server that has failed may have sent it first, whatever its body says.
    if (!data || answer.status >= 429) return unreadable(answer);
    if (data.error) return failureOf(data.message);
    const isIn = (list: { mobile: string }[]): boolean => list.some(({ mobile }) => mobile.endsWith(number));
    if (isIn(data.data.valid)) return { type: "accepted" };
    return isIn(data.data.invalid) ? badNumber("Aakash says that this number is not valid.") : unreadable(answer);
  },

  async check(connection) {
    const answer = await call(connection, {
      url: `${connection.app.settings.channels.urls.aakash}/sms/v4/available-credit`,
      method: "GET",
      headers: { "auth-token": connection.credentials.auth_token ?? "" },
    });
    if (answer.type !== "reply") return answer;
    if (answer.status === 401) return { type: "refused", detail: "The token is not valid." };
    const { data } = balance.safeParse(answer.json);
    return data ? { type: "accepted", credit: data.available_credit } : unreadable(answer);
  },
};
