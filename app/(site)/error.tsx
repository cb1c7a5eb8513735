"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";

export default function PageError(): ReactNode {
  const t = useLanguage();
  return (
    <SoloCard
      title={t("Something went wrong")}
      lead={t("This page could not be loaded. Nothing that you saved is lost.")}
    >
      <Button look="primary" onClick={() => location.reload()}>
        {t("Try again")}
      </Button>
    </SoloCard>
  );
}
