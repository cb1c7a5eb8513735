import { sql } from "kysely";
import { audit } from "@/server/platform/audit/record";
import { deleteOwn, owner } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import type { Provider } from "@/server/providers/provider";

/** Decides whether new attempts may use a provider. Those in flight still settle. */
export function switchProvider(tenant: Tenant, provider: Provider, to: "on" | "off"): Promise<void> {
  return inTransaction(tenant, async (tx) => {
    if (to === "on") await deleteOwn(tx, "providers_switched_off", sql`provider = ${provider.name}`);
    else {
      await tx.db
        .insertInto("providers_switched_off")
        .values({ ...owner(tx), provider: provider.name })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
    await audit(tx, `provider.switched_${to}`, provider.label);
  });
}
