"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";

export default function PageError(): ReactNode {
  return (
    <SoloCard title="Something went wrong" lead="This page could not be loaded. Nothing that you saved is lost.">
      <Button look="primary" onClick={() => location.reload()}>
        Try again
      </Button>
    </SoloCard>
  );
}
