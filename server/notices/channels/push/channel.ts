import { lookup } from "node:dns";
import { DAY, HOUR, SECOND } from "@/lib/dates";
import { type Content, clip, lineOf, oneLine } from "@/lib/messages/content";
import type { Channel, Outcome } from "@/server/notices/channels/channel";
import { call, type Reply } from "@/server/notices/channels/http";
import { refuseUrl } from "@/server/notices/webhooks/address-guard";
import { guardLookup } from "@/server/notices/webhooks/post";
import type { Settings } from "@/server/platform/config/settings";
import { pushKeyPair } from "./keys";

/** With these, a body in Devanagari stays under the 2 kB that every push service takes. */
const MAX_TITLE = 160;
const MAX_BODY = 300;
/** For a phone that is switched off overnight. */
const TTL_SECONDS = DAY / SECOND;

function write({ business, blocks }: Content): string {
  return clip([oneLine(business), ...blocks.filter((block) => !("heading" in block)).map(lineOf)].join("\n"), MAX_BODY);
}

/** Whom a push service may contact. Apple's refuses any that is not on a real host. */
function contactOf({ url, channels }: Settings): string {
  return url.startsWith("https:") ? url : `mailto:${channels.mail?.from.address ?? "push@bhuktani.example"}`;
}

/** The body is never repeated, because whoever subscribes chooses the server that wrote it. */
function outcomeOf({ status, retryAfterMs }: Reply): Outcome {
  const detail = `The push service answered HTTP ${status}.`;
  if (status >= 200 && status < 300) return { type: "accepted" };
  if (status === 404 || status === 410) return { type: "gone", detail: "This device no longer takes notifications." };
  // One service's refusal of our key says nothing of the others, so the channel does not pause.
  if (status === 401 || status === 403) return { type: "unreachable", detail, forMs: HOUR };
  return status === 429 || status >= 500 ? { type: "unsent", detail, retryAfterMs } : { type: "rejected", detail };
}

export const push: Channel = {
  name: "push",
  kind: "push",
  // A second copy has the same tag, and replaces the first.
  mayRepeat: true,
  write,

  async send({ id, content }, connection) {
    const { app, credentials } = connection;
    const { endpoint = "", p256dh = "", auth_secret: auth = "" } = credentials;
    const { webhookAllowCidrs } = app.settings;
    const target = new URL(endpoint);
    const refusal = refuseUrl(target, webhookAllowCidrs);
    if (refusal) return { type: "rejected", detail: `Blocked: ${refusal}.` };

    // Loaded on first use, so that an installation without subscribers spends no memory on it.
    const { generateRequestDetails } = await import("web-push");
    const notification = {
      title: clip(oneLine(content.subject), MAX_TITLE),
      body: write(content),
      url: content.action.url,
      tag: id,
    };
    const { headers, body } = generateRequestDetails(
      { endpoint, keys: { p256dh, auth } },
      JSON.stringify(notification),
      {
        vapidDetails: { subject: contactOf(app.settings), ...(await pushKeyPair(app)) },
        TTL: TTL_SECONDS,
        // At less, a phone that is saving its battery holds a payment's news back.
        urgency: "high",
      },
    );
    const guarded = guardLookup(lookup, target.protocol, webhookAllowCidrs);
    const answer = await call(connection, { url: endpoint, headers, body, lookup: guarded });
    return answer.type === "reply" ? outcomeOf(answer) : answer;
  },
};
