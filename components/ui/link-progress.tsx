"use client";

import { useLinkStatus } from "next/link";
import type { ReactNode } from "react";

/** Inside a link: a bar along the top of the window while its page is loading. */
export function LinkProgress(): ReactNode {
  return (
    useLinkStatus().pending && (
      <span
        role="progressbar"
        aria-label="Loading"
        className="fixed inset-x-0 top-0 z-50 h-1 animate-pulse bg-accent"
      />
    )
  );
}
