import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import { CornerSwitch } from "./corner-switch";

export default function NotFound(): ReactNode {
  const t = useLanguage();
  return (
    <>
      <CornerSwitch />
      <SoloCard
        title={t("Page not found")}
        lead={t("It may belong to the other mode or to another business, or your role may not allow it.")}
      >
        <ButtonLink href="/dashboard" look="primary">
          {t("Go to the dashboard")}
        </ButtonLink>
      </SoloCard>
    </>
  );
}
