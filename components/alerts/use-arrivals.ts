import { useEffect, useEffectEvent } from "react";
import type { Arrival } from "@/lib/arrival";
import { MINUTE, SECOND } from "@/lib/dates";

const FIRST_RETRY = SECOND / 10;

/**
 * Listens while the tab is in view, because a browser allows one site only six connections. `onNews` gets an empty
 * list after a gap in which something may have been missed.
 */
export function useArrivals(url: string, onNews: (arrivals: Arrival[]) => void): void {
  const hear = useEffectEvent(onNews);
  useEffect(() => {
    let source: EventSource | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wait = FIRST_RETRY;
    let hasMissed = document.hidden;

    function close(): void {
      clearTimeout(timer);
      source?.close();
    }
    function open(): void {
      close();
      hasMissed ||= document.hidden;
      if (document.hidden) return;
      source = new EventSource(url);
      source.addEventListener("ready", () => {
        if (hasMissed) hear([]);
        [hasMissed, wait] = [false, FIRST_RETRY];
      });
      source.onmessage = ({ data }) => hear(JSON.parse(data));
      // Left to itself, it gives up for good on the 502 that a proxy answers during a restart.
      source.onerror = () => {
        close();
        hasMissed ||= wait > FIRST_RETRY;
        timer = setTimeout(open, wait);
        wait = Math.min(wait * 4, MINUTE / 2);
      };
    }

    open();
    document.addEventListener("visibilitychange", open);
    return () => {
      close();
      document.removeEventListener("visibilitychange", open);
    };
  }, [url]);
}
