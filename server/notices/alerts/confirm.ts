// An address that is typed in the dashboard gets nothing but one link, until someone there has pressed its button.
import { sql } from "kysely";
import { after, DAY } from "@/lib/dates";
import { AppError } from "@/lib/errors";
import { looksLikeId, randomText } from "@/lib/ids";
import type { Language } from "@/lib/language/language";
import type { Recipient } from "@/lib/messages/setup";
import { limitUnasked } from "@/server/notices/messages/limits";
import { inLiveMode, queueMessage } from "@/server/notices/messages/queue";
import type { App } from "@/server/platform/app";
import { audit } from "@/server/platform/audit/record";
import { sha256 } from "@/server/platform/crypto/digest";
import { assertNotSuspended, inTransaction, loadTenant, type Tenant } from "@/server/platform/tenant";
import { businessOf } from "./business";
import { destinationOf, nameOf } from "./recipients";

const LIFE = 2 * DAY;
const TOKEN_LENGTH = 16;

/** Whether Auth mailed a link to this address, and its user followed it. A project that sends no mail confirms everyone. */
export async function isProvenAtSignUp({ db }: Tenant, userId: string, address: string): Promise<boolean> {
  const { rows } = await sql`
    select from auth.users
    where id = ${userId} and lower(email) = ${address} and email_confirmed_at > confirmation_sent_at`.execute(db);
  return rows.length > 0;
}

export function askToConfirm(tenant: Tenant, t: Language, recipient: Recipient): Promise<void> {
  assertNotSuspended(tenant);
  return inTransaction(inLiveMode(tenant), async (tx) => {
    const [to, token, business] = [destinationOf(recipient), randomText(TOKEN_LENGTH), await businessOf(tx)];
    await limitUnasked(tx, to);
    await tx.db
      .insertInto("private.recipient_confirmations")
      .values({ hash: sha256(token), recipient_id: recipient.id, expires_at: after(tx.now(), LIFE) })
      .execute();
    await queueMessage(tx, {
      purpose: "confirmation",
      to,
      secret: token,
      content: {
        locale: t.locale,
        business,
        subject: t("Confirm that you want alerts here."),
        blocks: [
          { text: t("{person} has asked for this business's alerts to come to you.", { person: tx.actor.name }) },
        ],
        action: { label: t("Confirm"), url: `${tx.app.settings.url}/confirm/${token}` },
        footer: t("If you did not expect this, ignore it. Nothing more will come."),
      },
    });
  });
}

/** Only reads: mail scanners open every link. */
export async function findConfirmation({ db, clock }: App, token: string) {
  if (!looksLikeId(token)) return undefined;
  return db
    .selectFrom("private.recipient_confirmations")
    .innerJoin("alert_recipients as recipient", "recipient.id", "recipient_id")
    .innerJoin("merchants", "merchants.id", "merchant_id")
    .select(["recipient.id", "merchant_id", "name as business", "channel", "recipient.address", "confirmed_at"])
    .where("hash", "=", sha256(token))
    .where("expires_at", ">", clock.now())
    .executeTakeFirst();
}

export async function confirmRecipient(app: App, token: string): Promise<void> {
  const found = await findConfirmation(app, token);
  if (!found)
    throw new AppError("not_found", "This link has expired. Ask for a new one under Alerts, in the dashboard.");
  const tenant = await loadTenant(app, { merchantId: found.merchant_id, mode: "live" });
  await inTransaction(tenant, async (tx) => {
    const isNew = await tx.db
      .updateTable("alert_recipients")
      .set({ confirmed_at: tx.now() })
      .where("id", "=", found.id)
      .where("confirmed_at", "is", null)
      .returning("id")
      .executeTakeFirst();
    if (isNew) await audit(tx, "recipient.confirmed", nameOf(found));
  });
}
