"use client";

import { useLinkStatus } from "next/link";
import type { ReactNode } from "react";
import { useLanguage } from "#language";

/** Inside a link: a bar along the top of the window while its page is loading. */
export function LinkProgress(): ReactNode {
  const t = useLanguage();
  return (
    useLinkStatus().pending && (
      <span
        role="progressbar"
        aria-label={t("Loading…")}
        className="fixed inset-x-0 top-0 z-50 h-1 animate-pulse bg-accent"
      />
    )
  );
}
