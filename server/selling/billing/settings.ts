import { paisa } from "@/lib/money";
import type { BillingSettings } from "@/lib/schemas/invoice";
import { audit } from "@/server/platform/audit/record";
import { owner, selectOwn, updateOwn } from "@/server/platform/db/scoped";
import { inTransaction, type Tenant } from "@/server/platform/tenant";

const DEFAULTS: BillingSettings = { reminder_days: [-2, 1, 7], send_new_invoices: true, locale: "en" };

export async function readBillingSettings(tenant: Tenant): Promise<BillingSettings> {
  const query = selectOwn(tenant, "billing_settings").select(["reminder_days", "send_new_invoices", "locale"]);
  return (await query.executeTakeFirst()) ?? DEFAULTS;
}

export function changeBillingSettings(tenant: Tenant, change: Partial<BillingSettings>): Promise<BillingSettings> {
  return inTransaction(tenant, async (tx) => {
    const was = await readBillingSettings(tx);
    const settings: BillingSettings = {
      reminder_days: [...new Set(change.reminder_days ?? was.reminder_days)].sort((a, b) => a - b),
      send_new_invoices: change.send_new_invoices ?? was.send_new_invoices,
      locale: change.locale ?? was.locale,
    };
    await tx.db
      .insertInto("billing_settings")
      .values({ ...owner(tx), ...settings })
      .onConflict((conflict) => conflict.columns(["merchant_id", "mode"]).doUpdateSet(settings))
      .execute();
    // Their next reminders are worked out afresh.
    const debtors = selectOwn(tx, "customers")
      .select("id")
      .where("amount_due", ">", paisa(0))
      .orderBy("id")
      .forNoKeyUpdate();
    await updateOwn(tx, "customers").set({ next_work_at: tx.now() }).where("id", "in", debtors).execute();
    await audit(tx, "billing.changed", `Reminders on days: ${settings.reminder_days.join(", ") || "none"}`);
    return settings;
  });
}
