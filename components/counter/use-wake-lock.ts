"use client";

import { useEffect } from "react";

/** Keeps the screen on. A browser lets go of the lock whenever the page is hidden, and offers it only on HTTPS. */
export function useWakeLock(): void {
  useEffect(() => {
    let held: Promise<WakeLockSentinel | undefined> | undefined;
    function hold(): void {
      // It is refused on a low battery, and the counter works without it.
      if (!document.hidden) held = navigator.wakeLock?.request("screen").catch(() => undefined);
    }
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      held?.then((lock) => lock?.release());
    };
  }, []);
}
