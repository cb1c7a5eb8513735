"use client";

import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import type { ProviderButton } from "@/lib/checkout";

export function PayButton({ provider, children }: { provider: ProviderButton; children: ReactNode }): ReactNode {
  const { pending } = useFormStatus();
  return (
    <button
      type="submit"
      name="provider"
      value={provider.name}
      className="button"
      style={{ background: provider.color }}
      disabled={pending}
    >
      {children}
    </button>
  );
}
