import type { ReactNode } from "react";

export function Code({ children }: { children: string }): ReactNode {
  return <pre className="rounded-md bg-sunken p-3 text-xs whitespace-pre-wrap wrap-anywhere">{children}</pre>;
}
