import type { ReactNode } from "react";
import { pageTitle } from "@/app/(site)/page-title";
import { buttonClass } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import type { SearchParams } from "@/lib/feed";
import { ownPath } from "@/lib/paths";
import { getLanguage } from "@/server/accounts/preferences/language";

export const generateMetadata = pageTitle((t) => t("Sign-in is unavailable"), { robots: { index: false } });

export default async function Unavailable({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const t = await getLanguage();
  return (
    <SoloCard
      title={t("Sign-in is unavailable")}
      lead={t("We cannot check who you are right now. You have not been signed out, and payments are not affected.")}
    >
      {/* Not a Link, whose router would remember that the page led here. */}
      <a href={ownPath((await searchParams).next)} className={buttonClass("primary")}>
        {t("Try again")}
      </a>
    </SoloCard>
  );
}
