// What raises an alert, apart from money. Each of these is a subscriber.
import { LANGUAGES } from "@/lib/language/languages";
import type { AccessChange } from "@/lib/messages/alert";
import type { Refusal } from "@/server/accounts/credentials/refusals";
import type { FormerOwner } from "@/server/accounts/team/members";
import { ADDRESS_LIMIT_REACHED, countUnconfirmed, isFirstToday } from "@/server/notices/messages/limits";
import { inLiveMode, queueMessage } from "@/server/notices/messages/queue";
import { inSavepoint } from "@/server/notices/messages/savepoint";
import type { Trouble } from "@/server/notices/messages/topics";
import type { Audited } from "@/server/platform/audit/record";
import type { Tenant } from "@/server/platform/tenant";
import { businessOf } from "./business";
import { deliver, findListeners, findOwners, type Listener, raise, wants } from "./raise";

/** By the start of the audit log's action. */
const ACCESS_CHANGES: [RegExp, AccessChange][] = [
  [/^credentials\./, "credentials"],
  [/^channel\./, "channel"],
  [/^(signing_)?key\./, "key"],
  [/^member\.(joined|changed|removed)$/, "team"],
  [/^business\.second_factor_/, "second_factor"],
];

export async function alertOwners(tx: Tenant, { action, subject, mode }: Audited): Promise<void> {
  const change = ACCESS_CHANGES.find(([pattern]) => pattern.test(action))?.[1];
  if (!change || mode === "test") return;
  const live = inLiveMode(tx);
  const alert = { type: "security", change, action, subject, actor: tx.actor.name } as const;
  // Revoking a leaked key must work whatever else does not.
  await inSavepoint(live, async () => deliver(live, [{ alert, to: await findOwners(live) }]));
}

/** Their recipients may be about to go with their membership, so this goes straight to their address. */
export function tellFormerOwner(tx: Tenant, { id, email }: FormerOwner): Promise<void> {
  const live = inLiveMode(tx);
  return inSavepoint(live, async () => {
    const theirs = (await findListeners(live)).find(({ userId }) => userId === id);
    const [business, t] = [await businessOf(live), LANGUAGES[theirs?.locale ?? "en"]];
    const to = { channel: "email", address: email } as const;
    await queueMessage(live, {
      purpose: "alert",
      to,
      obstacle: (await countUnconfirmed(live, to)) ? ADDRESS_LIMIT_REACHED : undefined,
      content: {
        locale: t.locale,
        business,
        subject: t("You are no longer an owner of {business}.", { business }),
        blocks: [
          {
            text: t("{actor} made this change. If you did not expect it, speak to the other owners at once.", {
              actor: tx.actor.name,
            }),
          },
        ],
        action: { label: t("Open the dashboard"), url: `${tx.app.settings.url}/dashboard` },
      },
    });
  });
}

export async function alertOfRefusal(tx: Tenant, { credentialId, provider, isStatusLogin }: Refusal): Promise<void> {
  // A provider that refuses every other call would otherwise raise one each time.
  if (!(await isFirstToday(tx, `refused ${credentialId} ${isStatusLogin}`))) return;
  await raise(tx, () => [{ topics: ["attention"], alert: { type: "credentials_refused", provider, isStatusLogin } }]);
}

export function alertOfDisabledEndpoint(tx: Tenant, { id, url }: { id: string; url: string }): Promise<void> {
  // The host alone, because a path may hold the shop's own secret.
  return raise(tx, () => [
    { topics: ["attention"], alert: { type: "endpoint_disabled", endpointId: id, host: new URL(url).host } },
  ]);
}

/** The ways by which trouble can be told, the best first. */
function fallbacksFor(alert: Trouble): ((listener: Listener) => boolean)[] {
  if (alert.type === "limit_reached") return [() => true];
  const elsewhere = ({ channel }: Listener): boolean => channel !== alert.channel;
  return alert.type === "undeliverable"
    ? [elsewhere, ({ label, address }) => (label ?? address) !== alert.to]
    : [elsewhere];
}

/** Goes by any way but the one that is in trouble. If nobody has chosen one, it goes to the owners. */
export function alertOfTrouble(tx: Tenant, alert: Trouble): Promise<void> {
  return inSavepoint(tx, async () => {
    const chosen = (await findListeners(tx)).filter((listener) => wants(tx, listener, ["attention"]));
    for (const works of fallbacksFor(alert)) {
      const to = chosen.some(works) ? chosen.filter(works) : (await findOwners(tx)).filter(works);
      if (to.length > 0) return deliver(tx, [{ alert, to }]);
    }
  });
}
