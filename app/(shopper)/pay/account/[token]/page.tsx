import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { PortalPage } from "@/components/payer/portal-page";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/page";
import { findPayerByToken } from "@/server/selling/payer/find";
import { viewPortal } from "@/server/selling/payer/view";
import { payAccount } from "./actions";

export default async function Portal({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const payer = await findPayerByToken(currentApp(), token);
  if (!payer) return missingPage("no_account");
  return <PortalPage t={await pageLanguage()} view={await viewPortal(payer)} token={token} pay={payAccount} />;
}
