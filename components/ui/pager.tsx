import type { ReactNode } from "react";
import { useLanguage } from "#language";
import type { List } from "@/lib/schemas/list";
import { ButtonLink } from "./button";

interface Props {
  list: List<{ id: string }>;
  /** The page's query, with its `starting_after`. */
  filters: Record<string, string>;
  isNewestFirst?: boolean;
}

export function Pager({ list, filters, isNewestFirst }: Props): ReactNode {
  const t = useLanguage();
  const { starting_after, ...applied } = filters;
  if (!starting_after && !list.has_more) return null;
  const next = { ...applied, starting_after: list.data.at(-1)?.id ?? "" };
  const [firstLabel, nextLabel] = isNewestFirst ? [t("Newest"), t("Older")] : [t("First page"), t("Next page")];
  return (
    <nav aria-label={t("Pages")} className="flex justify-end gap-2">
      {starting_after && <ButtonLink href={`?${new URLSearchParams(applied)}`}>{firstLabel}</ButtonLink>}
      {list.has_more && <ButtonLink href={`?${new URLSearchParams(next)}`}>{nextLabel}</ButtonLink>}
    </nav>
  );
}
