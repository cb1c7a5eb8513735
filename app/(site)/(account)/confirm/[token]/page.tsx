import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { ActionForm } from "@/components/ui/action-form";
import { SoloCard } from "@/components/ui/solo-card";
import { getLanguage } from "@/server/accounts/preferences/language";
import { findConfirmation } from "@/server/notices/alerts/confirm";
import { currentApp } from "@/server/platform/app";
import { confirmAlertsAction } from "./actions";

export const generateMetadata = pageTitle((t) => t("Alerts"), { robots: { index: false } });

export default async function ConfirmAlerts({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const [{ token }, t] = await Promise.all([params, getLanguage()]);
  const found = await findConfirmation(currentApp(), token);
  if (!found)
    return <SoloCard title={t("This link is over")} lead={t("Ask for a new one under Alerts, in the dashboard.")} />;
  const { business, address } = found;
  if (found.confirmed_at)
    return <SoloCard title={t("Confirmed")} lead={t("Alerts now go to {address}.", { address })} />;
  return (
    <SoloCard
      title={t("Get alerts from {business}?", { business })}
      lead={t("They will go to {address}. If you do not want them, close this page.", { address })}
    >
      <ActionForm action={confirmAlertsAction} values={{ token }} submit={t("Confirm")} wide />
    </SoloCard>
  );
}
