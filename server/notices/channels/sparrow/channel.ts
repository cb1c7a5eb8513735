import { z } from "zod";
import { smsNumberOf, writeSms } from "@/lib/messages/sms";
import { pasted } from "@/lib/schemas/fields";
import type { AccountFacts, Connection, Failure, Gateway } from "@/server/notices/channels/channel";
import { type Call, call, formPost, unreadable } from "@/server/notices/channels/http";
import { badNumber, NOT_A_MOBILE, SMS } from "@/server/notices/channels/sms";

const reply = z.object({
  response_code: z.coerce.number(),
  response: z.string().catch(""),
  requested_ip: z.string().optional().catch(undefined),
  credits_available: z.coerce.number().optional().catch(undefined),
});

const ACCEPTED = 200;
const IP_NOT_ALLOWED = 1001;

function failureOf({ response_code: code, response, requested_ip }: z.infer<typeof reply>): Failure {
  const detail = `${response} (${code})`.trim();
  if (code === IP_NOT_ALLOWED && requested_ip)
    return { type: "refused", detail: `${detail} Ask Sparrow to allow the IP address ${requested_ip}.` };
  // The IP address, the token, the account's standing, and the sender's name.
  if ((code >= IP_NOT_ALLOWED && code <= 1006) || code === 1008) return { type: "refused", detail };
  if (code === 1007 || code === 1011) return badNumber(detail);
  if (code === 1012 || code === 1013) return { type: "no_credit", detail };
  return { type: code === 1000 || code === 1010 ? "rejected" : "unknown", detail };
}

async function ask(connection: Connection, request: Call): Promise<AccountFacts | Failure> {
  const url = connection.app.settings.channels.urls.sparrow + request.url;
  const answer = await call(connection, { ...request, url });
  if (answer.type !== "reply") return answer;
  const { data } = reply.safeParse(answer.json);
  if (!data) return unreadable(answer);
  return data.response_code === ACCEPTED ? { type: "accepted", credit: data.credits_available } : failureOf(data);
}

export const sparrow: Gateway = {
  ...SMS,
  name: "sparrow",
  label: "Sparrow SMS",
  url: { variable: "BHUKTANI_SPARROW_URL", real: "https://api.sparrowsms.com" },
  credentialFields: z.strictObject({ token: pasted(200), from: pasted(40) }),
  form: [
    { name: "token", label: "Token", isSecret: true },
    { name: "from", label: "Sender name", isSecret: false },
  ],

  async send({ to, content }, connection) {
    const number = smsNumberOf(to);
    if (!number) return { type: "rejected", detail: NOT_A_MOBILE };
    return ask(connection, formPost("/v2/sms/", { ...connection.credentials, to: number, text: writeSms(content) }));
  },

  check(connection) {
    const query = new URLSearchParams({ token: connection.credentials.token ?? "" });
    return ask(connection, { url: `/v2/credit/?${query}`, method: "GET" });
  },
};
