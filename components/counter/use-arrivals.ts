"use client";

import { useEffect, useState } from "react";
import type { Sale } from "@/lib/counter";
import { play } from "./sounds";

const STORED_AS = "bhuktani-awaited-sales";
const MAX_AWAITED = 100;

/** Those that have been on this screen unpaid, since another cashier's customer is not standing here. They outlive a reload. */
function readAwaited(): Set<string> {
  return new Set(sessionStorage.getItem(STORED_AS)?.split(" "));
}

/** Sounds once for each of this screen's sales that is paid, and answers those that were paid while another was shown. */
export function useArrivals(sales: Sale[], shownId: string | null): { earlier: Sale[]; dismiss(id: string): void } {
  const [earlier, setEarlier] = useState<Sale[]>([]);
  useEffect(() => {
    const awaited = readAwaited();
    for (const sale of sales) {
      if (sale.state !== "paid") {
        if (sale.id === shownId) awaited.add(sale.id);
      } else if (awaited.delete(sale.id)) {
        play(sale.id === shownId ? "paid" : "earlierPaid");
        if (sale.id !== shownId) setEarlier((others) => [...others, sale]);
      }
    }
    sessionStorage.setItem(STORED_AS, [...awaited].slice(-MAX_AWAITED).join(" "));
  }, [sales, shownId]);
  return { earlier, dismiss: (id) => setEarlier((all) => all.filter((sale) => sale.id !== id)) };
}
