import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { Channels } from "@/components/reminders/channels";
import { ReminderFields } from "@/components/reminders/reminder-fields";
import { ActionForm } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { describeGateways } from "@/server/notices/messages/accounts";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { readBillingSettings } from "@/server/selling/billing/settings";
import { sampleReminders } from "@/server/selling/receipts/sample-sms";
import { saveRemindersAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Reminders"));

export default async function Reminders({ params }: DashboardProps): Promise<ReactNode> {
  const [member, t] = await Promise.all([pageMember(params), getLanguage()]);
  const { tenant } = member;
  const { settings, gateways } = await member.read(async (own) => ({
    settings: await readBillingSettings(own),
    gateways: await describeGateways(own),
  }));
  // A form is reset once it is saved, and a list would go back to what it first had.
  const fields = <ReminderFields key={JSON.stringify(settings)} settings={settings} />;
  return (
    <>
      <PageHeader
        title={t("Reminders")}
        lead={t("Messages go between 10:00 and 18:00, Nepal time, and never for what has just been paid.")}
      />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Card title={t("When to remind")}>
          {member.may("manage_billing") ? (
            <ActionForm action={saveRemindersAction} submit={t("Save")}>
              {fields}
            </ActionForm>
          ) : (
            <fieldset disabled className="flex min-w-0 flex-col gap-4">
              {fields}
            </fieldset>
          )}
        </Card>
        <Channels
          hasSms={gateways.some(({ kind, savedAt }) => kind === "sms" && savedAt)}
          hasMail={tenant.app.settings.channels.mail !== null}
          isTest={tenant.mode === "test"}
          samples={sampleReminders(tenant, member.merchantName)}
          basePath={dashboardPath(tenant)}
        />
      </div>
    </>
  );
}
