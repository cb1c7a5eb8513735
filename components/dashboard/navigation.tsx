"use client";

import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { usePlace } from "@/components/ui/place";
import type { Mode } from "@/lib/mode";
import { dashboardPath } from "@/lib/paths";
import { may } from "@/lib/roles";
import { humanize } from "@/lib/text";
import { SECTIONS, type Section } from "./sections";

function useCurrentSection(): Section | undefined {
  const page = `/${usePathname().split("/")[4] ?? ""}`.replace(/\/$/, "");
  return Object.values(SECTIONS)
    .flat()
    .find((section) => section.page === page);
}

/** Turns into a spinner while its link's page is loading. */
function LinkIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return useLinkStatus().pending ? (
    <LoaderCircle size={16} aria-hidden className="animate-spin" />
  ) : (
    <Icon size={16} aria-hidden />
  );
}

export function Navigation(): ReactNode {
  const { path, role, mode } = usePlace();
  const current = useCurrentSection();
  const isShown = (section: Section): boolean =>
    may(role, section.permission ?? "read") && (section.mode ?? mode) === mode;
  return (
    <nav aria-label="Dashboard" className="flex flex-col gap-3">
      {Object.entries(SECTIONS).map(([heading, sections]) => (
        <div key={heading}>
          <p className="px-2 pb-1 text-xs font-medium text-muted">{heading}</p>
          {sections.filter(isShown).map((section) => (
            <Link
              key={section.page}
              href={path(section.page)}
              prefetch={false}
              aria-current={section === current ? "page" : undefined}
              onClick={(event) => event.currentTarget.closest<HTMLElement>(":popover-open")?.hidePopover()}
              className="flex min-h-10 items-center gap-2.5 rounded-md px-2 font-medium hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:text-accent md:min-h-7.5"
            >
              <LinkIcon icon={section.icon} />
              {section.label}
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}

export function ModeSwitch({ modes }: { modes: Mode[] }): ReactNode {
  const place = usePlace();
  const section = useCurrentSection();
  const active = { test: "bg-test text-test-ink", live: "bg-action text-white" };
  return (
    <nav aria-label="Mode" className="flex shrink-0 rounded-md bg-sunken p-0.5 font-medium">
      {modes
        .toSorted()
        .toReversed()
        .map((mode) => (
          <Link
            key={mode}
            href={dashboardPath({ ...place, mode }, section?.mode ? "" : section?.page)}
            prefetch={false}
            aria-current={mode === place.mode ? "true" : undefined}
            className={`rounded px-3 py-1 ${mode === place.mode ? active[mode] : "text-muted hover:text-ink"}`}
          >
            {humanize(mode)}
          </Link>
        ))}
    </nav>
  );
}
