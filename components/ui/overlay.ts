import { useId, useLayoutEffect, useState } from "react";

export interface Overlay {
  /** The id of the browser's own popover, until scripts run. */
  fallbackId: string | undefined;
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
}

/**
 * The state of a dialog or a menu. Without JavaScript, or while it is still coming down a slow line, the browser's own
 * popover stands in. One that is open when the scripts arrive stays open.
 */
export function useOverlay(): Overlay {
  const id = useId();
  const [hasScripts, setHasScripts] = useState(false);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (document.getElementById(id)?.matches(":popover-open")) setOpen(true);
    setHasScripts(true);
  }, [id]);
  return { fallbackId: hasScripts ? undefined : id, isOpen, setOpen };
}
