import { after, DAY } from "@/lib/dates";
import type { Offer } from "@/lib/messages/setup";
import type { Member } from "@/server/accounts/auth/member";
import { pushPublicKey } from "@/server/notices/channels/push/keys";
import { listRecipients } from "./recipients";

/** Whoever has not wanted alerts by then is not asked again. */
const OFFERED_FOR = 14 * DAY;

/** Null unless the member is new, and nothing reaches them. */
export async function readOffer({ tenant: { app, merchantId }, user, read }: Member): Promise<Offer | null> {
  const mine = await read(async (own) => {
    const isNew = await own.db
      .selectFrom("members")
      .select("role")
      .where((where) => where.and({ merchant_id: merchantId, user_id: user.id }))
      .where("created_at", ">", after(app.clock.now(), -OFFERED_FOR))
      .executeTakeFirst();
    return isNew && (await listRecipients(own)).filter(({ userId, topics }) => userId === user.id && topics.length > 0);
  });
  if (!mine || mine.some(({ isConfirmed }) => isConfirmed || !app.settings.channels.mail)) return null;
  const asked = mine.find(({ channel }) => channel === "email");
  return { email: asked?.address ?? user.email, isEmailAsked: asked !== undefined, pushKey: await pushPublicKey(app) };
}
