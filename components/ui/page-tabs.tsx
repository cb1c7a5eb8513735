"use client";

import Link from "next/link";
import { createContext, type ReactNode } from "react";
import { useLanguage } from "#language";
import { LinkProgress } from "./link-progress";

export interface Tab {
  href: string;
  label: string;
  isCurrent: boolean;
}

/** The pages that share an entry of the navigation with this one. The shell gives them, and the page's header shows them. */
export const TabsContext = createContext<Tab[]>([]);

export function PageTabs({ tabs }: { tabs: Tab[] }): ReactNode {
  const t = useLanguage();
  return (
    <nav
      aria-label={t("Section")}
      className="flex flex-wrap gap-x-4 shadow-[inset_0_-1px_var(--color-line)] md:gap-x-5"
    >
      {tabs.map(({ href, label, isCurrent }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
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
