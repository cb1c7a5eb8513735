"use client";

import { createContext, type ReactNode } from "react";
import { useLanguage } from "#language";
import { Link } from "./link";
import { LinkProgress } from "./link-progress";

export interface Tab {
  href: string;
  label: string;
  isCurrent: boolean;
}

/** The pages that share an entry of the navigation with this one. The shell gives them, and the page's header shows them. */
export const TabsContext = createContext<Tab[]>([]);

/** So many fit a phone of 360 px, and scroll where its letters are larger. More wrap, so that none is out of sight. */
const MAX_IN_ONE_ROW = 5;

export function PageTabs({ tabs }: { tabs: Tab[] }): ReactNode {
  const t = useLanguage();
  return (
    <nav
      aria-label={t("Section")}
      className={`flex shadow-[inset_0_-1px_var(--color-line)] sm:gap-x-4 md:gap-x-5 ${tabs.length > MAX_IN_ONE_ROW ? "flex-wrap gap-x-4" : "gap-x-2.5 overflow-x-auto"}`}
    >
      {tabs.map(({ href, label, isCurrent }) => (
        <Link
          key={href}
          href={href}
          aria-current={isCurrent ? "page" : undefined}
          className="border-b-2 border-transparent py-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent"
        >
          {label}
          <LinkProgress />
        </Link>
      ))}
    </nav>
  );
}
