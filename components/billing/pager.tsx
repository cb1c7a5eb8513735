import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink } from "@/components/ui/button";
import type { List } from "@/lib/schemas/list";

export function Pager({ list, filters }: { list: List<{ id: string }>; filters: Record<string, string> }): ReactNode {
  const t = useLanguage();
  const { starting_after, ...applied } = filters;
  if (!starting_after && !list.has_more) return null;
  const next = { ...applied, starting_after: list.data.at(-1)?.id ?? "" };
  return (
    <nav aria-label={t("Pages")} className="flex justify-end gap-2">
      {starting_after && <ButtonLink href={`?${new URLSearchParams(applied)}`}>{t("First page")}</ButtonLink>}
      {list.has_more && <ButtonLink href={`?${new URLSearchParams(next)}`}>{t("Next page")}</ButtonLink>}
    </nav>
  );
}
