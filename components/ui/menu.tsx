"use client";

import { Menu } from "@base-ui/react/menu";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { Link } from "./link";
import { useOverlay } from "./overlay";

export const POPUP = "rounded-lg border bg-surface text-ink shadow-lg outline-none";
const ITEM =
  "flex min-h-9 items-center gap-2.5 rounded-md px-2 font-medium -outline-offset-2 hover:bg-sunken data-highlighted:bg-sunken";

export interface MenuLink {
  href: string;
  icon: ReactNode;
  label: string;
}

/** A button that opens a list of links, with a line between its groups. */
export function LinkMenu({
  trigger,
  groups,
}: {
  trigger: ReactElement<ComponentProps<"button">>;
  groups: MenuLink[][];
}): ReactNode {
  const { fallbackId, isOpen, setOpen } = useOverlay();
  const link = ({ href, icon, label }: MenuLink): ReactElement => (
    <Link key={href} href={href} className={ITEM}>
      {icon}
      <span className="truncate">{label}</span>
    </Link>
  );
  return (
    <Menu.Root open={isOpen} onOpenChange={setOpen}>
      <Menu.Trigger render={trigger} popoverTarget={fallbackId} />
      {fallbackId && (
        <div id={fallbackId} popover="auto" className={`m-auto w-64 p-1 ${POPUP}`}>
          {groups.flat().map(link)}
        </div>
      )}
      <Menu.Portal>
        <Menu.Positioner align="start" sideOffset={4} className="z-50">
          <Menu.Popup className={`max-h-(--available-height) w-64 divide-y overflow-y-auto ${POPUP}`}>
            {groups.map((links) => (
              <Menu.Group key={links[0]?.href} className="p-1">
                {links.map((one) => (
                  <Menu.LinkItem key={one.href} closeOnClick render={link(one)} />
                ))}
              </Menu.Group>
            ))}
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Portal>
    </Menu.Root>
  );
}
