"use client";

import type { ReactNode } from "react";

export function PrintButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <button type="button" className="button quiet needs-script" onClick={() => print()}>
      {children}
    </button>
  );
}
