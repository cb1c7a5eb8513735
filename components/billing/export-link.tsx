import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";

/** Exports every page of a list. */
export function ExportLink({ href, filters }: { href: string; filters: Record<string, string> }): ReactNode {
  const { starting_after: _, ...applied } = filters;
  return (
    <a className="link inline-flex min-h-6 items-center gap-1" href={`${href}?${new URLSearchParams(applied)}`}>
      <Download size={14} aria-hidden />
      {useLanguage()("Export as CSV")}
    </a>
  );
}
