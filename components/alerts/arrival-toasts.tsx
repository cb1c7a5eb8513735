"use client";

import { Toast } from "@base-ui/react/toast";
import { useQueryClient } from "@tanstack/react-query";
import { CircleAlert, CircleCheck, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { useLanguage } from "#language";
import { Link } from "@/components/ui/link";
import { usePlace } from "@/components/ui/place";
import type { Arrival } from "@/lib/arrival";
import { SECOND } from "@/lib/dates";
import { showDescription } from "@/lib/order-names";
import { useArrivals } from "./use-arrivals";

const SHOWN_FOR = 8 * SECOND;
/** In a rush, the page is rendered afresh no more often than this. */
const REFRESH_EVERY = 2 * SECOND;

function useRefresh(): () => void {
  const [router, queries] = [useRouter(), useQueryClient()];
  const state = useRef<{ at: number; timer?: ReturnType<typeof setTimeout> }>({ at: 0 }).current;
  useEffect(() => () => clearTimeout(state.timer), [state]);
  return () => {
    clearTimeout(state.timer);
    state.timer = setTimeout(
      () => {
        state.at = Date.now();
        router.refresh();
        void queries.invalidateQueries();
      },
      // A browser wraps a delay that is far below zero round to one of days.
      Math.max(0, state.at + REFRESH_EVERY - Date.now()),
    );
  };
}

function Toasts(): ReactNode {
  const t = useLanguage();
  const { path } = usePlace();
  const { toasts, add } = Toast.useToastManager<Arrival>();
  const refresh = useRefresh();
  useArrivals(path("/arrivals"), (arrivals) => {
    for (const data of arrivals) {
      const title = data.needsAttention
        ? t("A payment needs attention")
        : t("{amount} just came in", { amount: t.money(data.amount) });
      add({ id: data.paymentId, title, description: showDescription(t, data.about) || undefined, data });
    }
    refresh();
  });
  return (
    <Toast.Viewport
      aria-label={t("New payments")}
      className="fixed top-[calc(4rem+env(safe-area-inset-top))] right-4 z-40 flex w-80 max-w-[calc(100vw-2rem)] flex-col gap-2 print:hidden"
    >
      {toasts.map((toast) => (
        <Toast.Root
          key={toast.id}
          toast={toast}
          swipeDirection={["up", "right"]}
          className="relative flex items-start gap-3 rounded-lg border bg-surface p-3 shadow-lg transition-opacity data-ending-style:opacity-0 data-limited:hidden data-starting-style:opacity-0"
        >
          {toast.data?.needsAttention ? (
            <CircleAlert size={20} aria-hidden className="shrink-0 text-warn" />
          ) : (
            <CircleCheck size={20} aria-hidden className="shrink-0 text-good" />
          )}
          <Link href={path(`/payments/${toast.data?.paymentId}`)} className="min-w-0 flex-1">
            <Toast.Title render={<p />} className="font-semibold tabular-nums" />
            <Toast.Description className="truncate text-muted" />
          </Link>
          <Toast.Close aria-label={t("Close")} className="-m-1 rounded p-1.5 text-muted hover:bg-sunken">
            <X size={16} aria-hidden />
          </Toast.Close>
        </Toast.Root>
      ))}
    </Toast.Viewport>
  );
}

/** Shows a payment as it comes in, and renders the page afresh. */
export function ArrivalToasts(): ReactNode {
  return (
    <Toast.Provider timeout={SHOWN_FOR}>
      <Toasts />
    </Toast.Provider>
  );
}
