// What a merchant said of one file holds for the next from that provider with the same headings.
import type { Layout } from "@/lib/statement-upload";
import { sha256 } from "@/server/platform/crypto/digest";
import { owner, selectOwn } from "@/server/platform/db/scoped";
import type { Tenant } from "@/server/platform/tenant";

/** A digest, because an index holds only so much text. */
function keyOf(headings: string[]): string {
  return sha256(headings.join("\t").trimEnd().toLowerCase()).toString("base64url");
}

export async function recallLayout(tenant: Tenant, provider: string, headings: string[]): Promise<Layout | undefined> {
  const row = await selectOwn(tenant, "statement_layouts")
    .select("layout")
    .where((where) => where.and({ provider, headings: keyOf(headings) }))
    .executeTakeFirst();
  return row?.layout as Layout | undefined;
}

export async function saveLayout(tenant: Tenant, provider: string, headings: string[], layout: Layout): Promise<void> {
  const json = JSON.stringify(layout);
  await tenant.db
    .insertInto("statement_layouts")
    .values({ ...owner(tenant), provider, headings: keyOf(headings), layout: json })
    .onConflict((conflict) =>
      conflict.columns(["merchant_id", "mode", "provider", "headings"]).doUpdateSet({ layout: json }),
    )
    .execute();
}
