"use client";

import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { CounterView } from "@/lib/counter";
import { SECOND } from "@/lib/dates";

const REFRESH_MS = { withCode: SECOND, without: 3 * SECOND };
/** A line that hangs is as gone as one that fails. */
const TIMEOUT_MS = 5 * SECOND;

async function fetchView(url: string): Promise<CounterView> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS), redirect: "manual" });
  // Signed out, or no longer allowed here. The page itself knows where to send them.
  if ([401, 404].includes(response.status) || response.type === "opaqueredirect") location.reload();
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return (await response.json()) as CounterView;
}

/** The server's latest word on the day and on the sale that is shown, and whether it has stopped coming. */
export function useCounter(
  path: string,
  saleId: string | null,
  first: CounterView,
): CounterView & { isOffline: boolean } {
  const { data, errorUpdatedAt, dataUpdatedAt } = useQuery({
    queryKey: [path, saleId],
    queryFn: () => fetchView(`${path}/view?sale=${saleId ?? ""}`),
    refetchInterval: ({ state }) => (state.data?.shown?.code ? REFRESH_MS.withCode : REFRESH_MS.without),
    // Left to itself, it would pause in silence when the browser knows that it is offline.
    networkMode: "always",
    retry: false,
    gcTime: 0,
  });
  const [latest, setLatest] = useState(first);
  if (data && data !== latest) setLatest(data);
  const view = data ?? latest;
  // What was said of another sale must never stand for this one.
  return { ...view, shown: view.shown?.id === saleId ? view.shown : null, isOffline: errorUpdatedAt > dataUpdatedAt };
}
