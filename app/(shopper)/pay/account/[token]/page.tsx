import type { ReactNode } from "react";
import { missingPage } from "@/app/(shopper)/missing";
import { StopLink } from "@/components/checkout/stop-link";
import { PortalPage } from "@/components/payer/portal-page";
import type { SearchParams } from "@/lib/feed";
import { currentApp } from "@/server/platform/app";
import { pageLanguage } from "@/server/selling/checkout/language";
import { findPayerByToken } from "@/server/selling/payer/find";
import { viewPortal } from "@/server/selling/payer/view";
import { payAccount } from "./actions";

interface Props {
  params: Promise<{ token: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function Portal({ params, searchParams }: Props): Promise<ReactNode> {
  const { token } = await params;
  const payer = await findPayerByToken(currentApp(), token);
  if (!payer) return missingPage("no_account");
  const [t, { message }] = await Promise.all([pageLanguage(), searchParams]);
  return (
    <>
      <PortalPage t={t} view={await viewPortal(payer)} token={token} pay={payAccount} />
      <StopLink t={t} message={message} />
    </>
  );
}
