import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";

interface Props {
  href: string;
  filters: Record<string, string>;
  label?: string;
}

/** Exports every page of a list. */
export function ExportLink({ href, filters, label }: Props): ReactNode {
  const t = useLanguage();
  const { starting_after: _, ...applied } = filters;
  return (
    <a className="link inline-flex min-h-6 items-center gap-1" href={`${href}?${new URLSearchParams(applied)}`}>
      <Download size={14} aria-hidden />
      {label ?? t("Export as CSV")}
    </a>
  );
}
