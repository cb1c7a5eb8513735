import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import { CornerSwitch } from "./corner-switch";

export function NotFoundPage({ lead }: { lead: string }): ReactNode {
  const t = useLanguage();
  return (
    <>
      <CornerSwitch />
      <SoloCard title={t("Page not found")} lead={lead}>
        <ButtonLink href="/dashboard" look="primary">
          {t("Go to the dashboard")}
        </ButtonLink>
      </SoloCard>
    </>
  );
}
