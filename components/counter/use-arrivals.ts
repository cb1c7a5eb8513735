"use client";

import { useEffect, useRef, useState } from "react";
import type { Sale } from "@/lib/counter";
import { play } from "./sounds";

/** Sounds once for each of this screen's sales that is paid, and answers those that were paid while another was shown. */
export function useArrivals(sales: Sale[], shownId: string | null): { earlier: Sale[]; dismiss(id: string): void } {
  // Only a sale that has been on this screen, since another cashier's customer is not standing here.
  const awaited = useRef(new Set<string>());
  const [earlier, setEarlier] = useState<Sale[]>([]);
  useEffect(() => {
    for (const sale of sales) {
      if (sale.state !== "paid") {
        if (sale.id === shownId) awaited.current.add(sale.id);
      } else if (awaited.current.delete(sale.id)) {
        play(sale.id === shownId ? "paid" : "earlierPaid");
        if (sale.id !== shownId) setEarlier((others) => [...others, sale]);
      }
    }
  }, [sales, shownId]);
  return { earlier, dismiss: (id) => setEarlier((all) => all.filter((sale) => sale.id !== id)) };
}
