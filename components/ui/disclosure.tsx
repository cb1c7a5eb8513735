import type { ReactNode } from "react";

/** A folded part of a page. Without JavaScript a form inside answers with a new page, so its answer unfolds it. */
export function Disclosure({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <details className="noscript:has-[[role=alert],[role=status],[aria-invalid=true]]:details-content:[content-visibility:visible]">
      <summary className="py-1 font-medium text-accent">{label}</summary>
      <div className="mt-3">{children}</div>
    </details>
  );
}
