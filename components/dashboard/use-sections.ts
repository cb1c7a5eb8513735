import type { LucideIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { useLanguage } from "#language";
import type { Tab } from "@/components/ui/page-tabs";
import { usePlace } from "@/components/ui/place";
import { may } from "@/lib/roles";
import { type Page, SECTIONS } from "./sections";

type ShownPage = Tab & Pick<Page, "page" | "mode">;

/** It leads to its first page. */
export interface ShownSection extends ShownPage {
  icon: LucideIcon;
  pages: ShownPage[];
}

/** The navigation as this member sees it in this mode. A page stays current on the pages below it. */
export function useSections(): ShownSection[] {
  const t = useLanguage();
  const { path, role, mode } = usePlace();
  const current = `/${usePathname().split("/")[4] ?? ""}`.replace(/\/$/, "");
  return SECTIONS.flatMap((section) => {
    const pages = ("pages" in section ? section.pages : [section])
      .filter((one) => may(role, one.permission ?? "read") && (one.mode ?? mode) === mode)
      .map(({ page, label, mode }) => ({ page, mode, href: path(page), label: t(label), isCurrent: page === current }));
    const isCurrent = pages.some((page) => page.isCurrent);
    return pages[0] ? [{ ...pages[0], label: t(section.label), icon: section.icon, isCurrent, pages }] : [];
  });
}
