"use client";

import { type ReactNode, useEffect, useRef } from "react";

/** A row that scrolls sideways, with its current item in view. Its end fades, to show that there is more. */
export function MonthStrip({ children }: { children: ReactNode }): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const current = strip.current?.querySelector<HTMLElement>("[aria-current]");
    if (current) strip.current?.scrollTo(current.offsetLeft - (strip.current.clientWidth - current.offsetWidth) / 2, 0);
  });
  return (
    <div
      ref={strip}
      className="relative flex gap-2 overflow-x-auto mask-r-from-[calc(100%-2rem)] pr-8 [scrollbar-width:thin]"
    >
      {children}
    </div>
  );
}
