import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { SoloCard } from "@/components/ui/solo-card";

export default function NotFound(): ReactNode {
  return (
    <SoloCard
      title="Page not found"
      lead="It may belong to the other mode or to another business, or your role may not allow it."
    >
      <ButtonLink href="/dashboard" look="primary">
        Go to the dashboard
      </ButtonLink>
    </SoloCard>
  );
}
