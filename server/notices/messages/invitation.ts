import { LANGUAGES } from "@/lib/language/languages";
import type { MadeInvitation } from "@/server/accounts/team/invitations";
import { assertNotSuspended, type Tenant } from "@/server/platform/tenant";
import { limitUnasked } from "./limits";
import { inLiveMode, queueMessage } from "./queue";

/** Of what the inviter typed, only the business's name is in it. */
export async function mailInvitation(tx: Tenant, { email, url, business, locale }: MadeInvitation): Promise<void> {
  const [live, t] = [inLiveMode(tx), LANGUAGES[locale]];
  const to = { channel: "email", address: email } as const;
  assertNotSuspended(live);
  await limitUnasked(live, to);
  await queueMessage(live, {
    purpose: "invitation",
    to,
    secret: url.slice(url.lastIndexOf("/") + 1),
    content: {
      locale,
      business,
      subject: t("You are invited to join {business}", { business }),
      blocks: [
        {
          text: t("{inviter} has invited you to the team. The link admits one person, for seven days.", {
            inviter: tx.actor.name,
          }),
        },
      ],
      action: { label: t("Open the invitation"), url },
      footer: t("If you did not expect this, ignore it. Nothing more will come."),
    },
  });
}
