import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { SmsAccount, TelegramAccount } from "@/components/alerts/accounts";
import { AddRecipient } from "@/components/alerts/add-recipient";
import { RecipientList } from "@/components/alerts/recipient-list";
import { ShopperMessages } from "@/components/alerts/shopper-messages";
import { Card, Empty } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { CHANNEL_LABELS, PAUSE_WORDING } from "@/lib/messages/setup";
import { writeSms } from "@/lib/messages/sms";
import { dashboardPath } from "@/lib/paths";
import { pageMember } from "@/server/accounts/auth/member";
import { getLanguage } from "@/server/accounts/preferences/language";
import { listRecipients } from "@/server/notices/alerts/recipients";
import { pushPublicKey } from "@/server/notices/channels/push/keys";
import { describeGateways } from "@/server/notices/messages/accounts";
import { listPauses } from "@/server/notices/messages/pauses";
import { testContent } from "@/server/notices/messages/send-test";
import type { DashboardProps } from "@/server/reports/dashboard/props";
import { sampleReceipts } from "@/server/selling/receipts/sample-sms";
import * as actions from "./actions";

export const generateMetadata = pageTitle((t) => t("Alerts"));

export default async function Alerts({ params, searchParams }: DashboardProps): Promise<ReactNode> {
  const [member, t] = await Promise.all([pageMember(params), getLanguage()]);
  const { tenant, user, merchantName } = member;
  const { recipients, gateways, pauses, toShoppers } = await member.read(async (own) => ({
    recipients: await listRecipients(own),
    gateways: await describeGateways(own),
    pauses: await listPauses(own),
    toShoppers: own.shopperMessages,
  }));
  const mine = recipients.filter(({ userId }) => userId === user.id);
  const shared = recipients.filter(({ userId }) => userId === null);
  const [sms, bots] = [
    gateways.filter(({ kind }) => kind === "sms"),
    gateways.filter(({ kind }) => kind === "telegram"),
  ];
  const [hasSms, hasBot] = [sms.some(({ savedAt }) => savedAt), bots.some(({ savedAt }) => savedAt)];
  const hasMail = tenant.app.settings.channels.mail !== null;
  const testSms = writeSms(testContent(tenant, t, merchantName, { channel: "sms" }));
  const list = {
    hasMail,
    testSms,
    actions: {
      choose: actions.chooseTopicsAction,
      test: actions.testRecipientAction,
      ask: actions.askToConfirmAction,
      remove: actions.removeRecipientAction,
    },
  };
  const account = {
    save: actions.saveAccountAction,
    check: actions.checkAccountAction,
    remove: actions.removeAccountAction,
  };
  return (
    <>
      <PageHeader
        title={t("Alerts")}
        lead={t(
          "Hear when you are paid, and when something needs you. These choices hold for both modes, and test mode sends nothing.",
        )}
      />
      {pauses.map(({ channel, reason, detail }) => (
        <Notice key={channel} tone="bad">
          {t(PAUSE_WORDING[reason], { channel: t(CHANNEL_LABELS[channel]) })} {detail}
        </Notice>
      ))}
      {(await searchParams).bot === "down" && (
        <Notice tone="bad">{t("The Telegram bot could not be opened. An admin can check its token below.")}</Notice>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-4">
          <Card title={t("Your alerts")} flush>
            {mine.length > 0 ? (
              <RecipientList recipients={mine} mayChange {...list} />
            ) : (
              <Empty title={t("Nothing reaches you yet")}>{t("Turn on this device, or add your email.")}</Empty>
            )}
            <AddRecipient
              email={
                mine.some(({ channel, topics }) => channel === "email" && topics.length > 0) ? undefined : user.email
              }
              pushKey={await pushPublicKey(tenant.app)}
              devices={mine.flatMap(({ channel, address }) => (channel === "push" ? [address] : []))}
              botPath={hasBot ? dashboardPath(tenant, "/alerts/telegram") : null}
              hasSms={hasSms}
              actions={{
                email: actions.addEmailAction,
                mobile: actions.addMobileAction,
                device: actions.addDeviceAction,
                chat: actions.addChatAction,
              }}
            />
          </Card>
          {shared.length > 0 && (
            <Card title={t("Alerts for the whole business")} flush>
              <RecipientList recipients={shared} mayChange={member.may("manage_business")} {...list} />
            </Card>
          )}
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          {member.may("manage_business") && (
            <ShopperMessages
              chosen={toShoppers}
              samples={sampleReceipts(merchantName, tenant.app.settings.url)}
              hasMail={hasMail}
              hasSms={hasSms}
              action={actions.shopperMessagesAction}
            />
          )}
          {member.may("manage_credentials") && (
            <>
              <SmsAccount gateways={sms} testSms={testSms} actions={{ ...account, test: actions.testSmsAction }} />
              <TelegramAccount gateways={bots} actions={account} />
            </>
          )}
        </div>
      </div>
    </>
  );
}
