import { after, DAY } from "@/lib/dates";
import { AppError, notFound } from "@/lib/errors";
import { looksLikeId, newId, randomText } from "@/lib/ids";
import type { Locale } from "@/lib/locale";
import type { Invitation, Role } from "@/lib/roles";
import type { Member } from "@/server/accounts/auth/member";
import type { User } from "@/server/accounts/auth/session";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import { sha256 } from "@/server/platform/crypto/digest";
import { defineTopic } from "@/server/platform/events/topics";
import { inTransaction, loadTenant, type Tenant } from "@/server/platform/tenant";
import { assertMayHandle } from "./members";

const LIFE = 7 * DAY;

export interface MadeInvitation {
  email: string;
  locale: Locale;
  business: string;
  url: string;
}

/** An invitation has been made for someone whose email is known. */
export const invitationAddressed = defineTopic<MadeInvitation>("team.invitation_addressed");

/** Answers the link, which admits one person and is shown only now. With `mailTo`, it is also sent to them. */
export function invite(
  { tenant, user, merchantName, role: actorRole }: Member,
  role: Role,
  note: string | undefined,
  mailTo?: Pick<MadeInvitation, "email" | "locale">,
): Promise<string> {
  assertMayHandle(actorRole, role);
  const [id, token, now] = [newId("inv"), randomText(32), tenant.app.clock.now()];
  return inTransaction(tenant, async (tx) => {
    await tx.db
      .insertInto("invitations")
      .values({
        id,
        merchant_id: tx.merchantId,
        role,
        note,
        invited_by: user.id,
        created_at: now,
        expires_at: after(now, LIFE),
      })
      .execute();
    await tx.db
      .insertInto("private.invitation_hashes")
      .values({ hash: sha256(token), invitation_id: id })
      .execute();
    await audit(tx, "invitation.created", note ? `${note}, as ${role}` : `As ${role}`);
    const url = `${tx.app.settings.url}/invite/${token}`;
    if (mailTo) await invitationAddressed.publish(tx, { ...mailTo, business: merchantName, url });
    return url;
  });
}

export function listInvitations({ app, db, merchantId }: Tenant): Promise<Invitation[]> {
  return db
    .selectFrom("invitations")
    .select(["id", "role", "note", "expires_at"])
    .where("merchant_id", "=", merchantId)
    .where("expires_at", ">", app.clock.now())
    .orderBy("created_at")
    .execute();
}

export function revokeInvitation({ tenant, role: actorRole }: Member, id: string): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    const { role, note } = await tx.db
      .deleteFrom("invitations")
      .where((where) => where.and({ id, merchant_id: tx.merchantId }))
      .returning(["role", "note"])
      .executeTakeFirstOrThrow(() => notFound("invitation"));
    assertMayHandle(actorRole, role);
    await audit(tx, "invitation.revoked", note ?? `As ${role}`);
  });
}

interface OpenInvitation {
  id: string;
  merchant_id: string;
  name: string;
  role: Role;
}

export async function findInvitation({ db, clock }: App, token: string): Promise<OpenInvitation | undefined> {
  if (!looksLikeId(token)) return undefined;
  return db
    .selectFrom("private.invitation_hashes")
    .innerJoin("invitations", "invitations.id", "invitation_id")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["invitations.id", "merchant_id", "name", "role"])
    .where("hash", "=", sha256(token))
    .where("expires_at", ">", clock.now())
    .executeTakeFirst();
}

/** Answers the merchant's id. */
export async function acceptInvitation(app: App, user: User, token: string): Promise<string> {
  const spent = (): AppError =>
    new AppError("not_found", "This invitation has expired or was already used. Ask for a new one.");
  const invitation = await findInvitation(app, token);
  if (!invitation) throw spent();
  const { id, merchant_id, role } = invitation;
  const tenant = await loadTenant(app, { merchantId: merchant_id, mode: "live" }, { kind: "user", name: user.email });
  await inTransaction(tenant, async (tx) => {
    await tx.db.deleteFrom("invitations").where("id", "=", id).returning("id").executeTakeFirstOrThrow(spent);
    await tx.db
      .insertInto("members")
      .values({ merchant_id, user_id: user.id, role, created_at: app.clock.now() })
      .onConflict((conflict) => conflict.doNothing())
      .returning("role")
      .executeTakeFirstOrThrow(
        () => new AppError("invalid_request", "You are already a member. The link still works for someone else."),
      );
    await audit(tx, "member.joined", `${user.email}, as ${role}`);
  });
  return merchant_id;
}
