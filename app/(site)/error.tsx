"use client";

import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";
import { CornerSwitch } from "./corner-switch";

export default function PageError(): ReactNode {
  const t = useLanguage();
  return (
    <>
      <CornerSwitch />
      <SoloCard
        title={t("Something went wrong")}
        lead={t("This page could not be loaded. Nothing that you saved is lost.")}
      >
        <Button look="primary" onClick={() => location.reload()}>
          {t("Try again")}
        </Button>
      </SoloCard>
    </>
  );
}
