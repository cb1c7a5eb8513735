"use client";

import { Ellipsis, LoaderCircle, type LucideIcon } from "lucide-react";
import { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Dialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import { TabsContext } from "@/components/ui/page-tabs";
import { usePlace } from "@/components/ui/place";
import type { Mode } from "@/lib/mode";
import { dashboardPath } from "@/lib/paths";
import { bottomBarOf } from "./sections";
import { type ShownSection, useSections } from "./use-sections";

/** Turns into a spinner while its link's page is loading. */
function LinkIcon({ icon: Icon, size }: { icon: LucideIcon; size: number }): ReactNode {
  return useLinkStatus().pending ? (
    <LoaderCircle size={size} aria-hidden className="animate-spin" />
  ) : (
    <Icon size={size} aria-hidden />
  );
}

function SectionLink({ href, icon, label, isCurrent }: ShownSection): ReactNode {
  return (
    <Link
      href={href}
      aria-current={isCurrent ? "page" : undefined}
      className="flex min-h-11 items-center gap-2.5 rounded-md px-2 font-medium hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:text-accent md:min-h-9"
    >
      <LinkIcon icon={icon} size={16} />
      {label}
    </Link>
  );
}

export function SideBar(): ReactNode {
  const t = useLanguage();
  return (
    <nav aria-label={t("Dashboard")} className="flex flex-col gap-0.5">
      {useSections().map((section) => (
        <SectionLink key={section.href} {...section} />
      ))}
    </nav>
  );
}

const BAR_ITEM =
  "flex h-14 min-w-0 flex-1 flex-col items-center justify-center gap-0.5 text-xs font-medium -outline-offset-2";

/** A phone's navigation. `children` follow the other entries under "More". */
export function BottomBar({ hasCustomers, children }: { hasCustomers: boolean; children: ReactNode }): ReactNode {
  const t = useLanguage();
  const sections = useSections();
  const bar = bottomBarOf(hasCustomers);
  const rest = sections.filter(({ page }) => !bar[page]);
  const tone = (isCurrent: boolean): string => (isCurrent ? "text-accent" : "text-muted");
  return (
    <nav
      aria-label={t("Dashboard")}
      className="fixed inset-x-0 bottom-0 z-30 flex border-t bg-surface pb-[env(safe-area-inset-bottom)] md:hidden print:hidden"
    >
      {sections.map(({ page, href, icon, isCurrent }) => {
        const label = bar[page];
        return (
          label && (
            <Link
              key={href}
              href={href}
              aria-current={isCurrent ? "page" : undefined}
              className={`${BAR_ITEM} ${tone(isCurrent)}`}
            >
              <LinkIcon icon={icon} size={20} />
              {t(label)}
            </Link>
          )
        );
      })}
      <Dialog
        title={t("More")}
        trigger={
          <button type="button" className={`${BAR_ITEM} ${tone(rest.some(({ isCurrent }) => isCurrent))}`}>
            <Ellipsis size={20} aria-hidden />
            {t("More")}
          </button>
        }
      >
        <div className="-mx-2 mt-3 flex flex-col divide-y *:py-2 *:last:pb-0">
          <div>
            {rest.map((section) => (
              <SectionLink key={section.href} {...section} />
            ))}
          </div>
          {children}
        </div>
      </Dialog>
    </nav>
  );
}

/** Gives a page its tabs. The pages below it have a link back instead. */
export function TabsProvider({ children }: { children: ReactNode }): ReactNode {
  const pathname = usePathname();
  const tabs = useSections().find(({ pages }) => pages.length > 1 && pages.some(({ href }) => href === pathname));
  return <TabsContext value={tabs?.pages ?? []}>{children}</TabsContext>;
}

export function ModeSwitch({ modes }: { modes: Mode[] }): ReactNode {
  const t = useLanguage();
  const place = usePlace();
  const current = useSections()
    .flatMap(({ pages }) => pages)
    .find(({ isCurrent }) => isCurrent);
  const active = { test: "bg-test text-test-ink", live: "bg-action text-white" };
  return (
    <nav aria-label={t("Mode")} className="flex shrink-0 rounded-md border bg-surface p-0.5 font-medium">
      {modes
        .toSorted()
        .toReversed()
        .map((mode) => (
          <Link
            key={mode}
            href={dashboardPath({ ...place, mode }, current?.mode ? "" : current?.page)}
            aria-current={mode === place.mode ? "true" : undefined}
            className={`rounded px-3 py-1 ${mode === place.mode ? active[mode] : "text-muted hover:text-ink"}`}
          >
            {mode === "test" ? t("Test") : t("Live")}
          </Link>
        ))}
    </nav>
  );
}
