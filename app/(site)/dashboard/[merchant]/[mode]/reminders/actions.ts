"use server";

import { reminderForm } from "@/lib/schemas/reminder-form";
import { memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { changeBillingSettings } from "@/server/selling/billing/settings";

export const saveRemindersAction = memberAction("manage_billing", reminderForm, async ({ tenant }, settings) => {
  await changeBillingSettings(tenant, settings);
  return { notice: (await getLanguage())("Saved.") };
});
