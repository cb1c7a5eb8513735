import type { ReactNode } from "react";
import { NotFoundPage } from "@/app/(site)/not-found-page";
import { pageTitle } from "@/app/(site)/page-title";
import { getLanguage } from "@/server/accounts/preferences/language";
import { markNotFound } from "@/server/platform/http/page-status";

export const generateMetadata = pageTitle((t) => t("Page not found"));

// With two root layouts there is no shared 404 page, so every unknown path comes here.
export default async function Missing(): Promise<ReactNode> {
  markNotFound();
  const t = await getLanguage();
  return <NotFoundPage lead={t("Check that the link was copied whole.")} />;
}
