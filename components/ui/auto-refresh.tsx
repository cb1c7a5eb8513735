"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Renders the page afresh on the server at intervals, while someone is looking at it. */
export function AutoRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => document.hidden || !navigator.onLine || router.refresh(), seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
