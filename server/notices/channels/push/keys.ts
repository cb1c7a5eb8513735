import { generateKeyPairSync } from "node:crypto";
import type { App } from "@/server/platform/app";

const ROW = { table: "private.push_keys", id: "vapid" } as const;
const UNCOMPRESSED_POINT = Buffer.of(4);

async function create({ db, vault }: App): Promise<void> {
  // Node's own, so that a start need not load web-push.
  const {
    x = "",
    y = "",
    d = "",
  } = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ format: "jwk" });
  const point = Buffer.concat([UNCOMPRESSED_POINT, Buffer.from(x, "base64url"), Buffer.from(y, "base64url")]);
  await db
    .insertInto(ROW.table)
    .values({ id: ROW.id, public_key: point.toString("base64url"), sealed: vault.seal(ROW, d) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The first process to ask makes the pair. It is kept for good, since every subscription is tied to it. */
async function storedKeys(app: App): Promise<{ public_key: string; sealed: string }> {
  const query = app.db.selectFrom(ROW.table).select(["public_key", "sealed"]).where("id", "=", ROW.id);
  return (await query.executeTakeFirst()) ?? create(app).then(() => query.executeTakeFirstOrThrow());
}

export async function pushPublicKey(app: App): Promise<string> {
  return (await storedKeys(app)).public_key;
}

export async function pushKeyPair(app: App): Promise<{ publicKey: string; privateKey: string }> {
  const { public_key, sealed } = await storedKeys(app);
  return { publicKey: public_key, privateKey: app.vault.open(ROW, sealed) };
}
