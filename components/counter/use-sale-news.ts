"use client";

import { useEffect, useState } from "react";
import type { Sale } from "@/lib/counter";
import { play } from "./sounds";

const STORED_AS = "bhuktani-own-sales";
const MAX_REMEMBERED = 100;

export type News = "paid" | "paid_twice" | "other_amount" | "held";

export interface SaleNews {
  sale: Sale;
  news: News;
}

function newsOf({ state, toReturn }: Sale): News | null {
  if (state === "paid") return toReturn > 0 ? "paid_twice" : "paid";
  return state === "other_amount" || state === "held" ? state : null;
}

/**
 * The sales that have been on this screen unpaid, since another cashier's customer is not standing here, each with what
 * has been announced of it. They outlive a reload.
 */
function readOwn(): Map<string, string[]> {
  return new Map(JSON.parse(sessionStorage.getItem(STORED_AS) ?? "[]"));
}

/** Sounds once for each piece of news about this screen's sales, and answers what came while another was shown. */
export function useSaleNews(sales: Sale[], shownId: string | null): { earlier: SaleNews[]; dismiss(id: string): void } {
  const [earlier, setEarlier] = useState<SaleNews[]>([]);
  useEffect(() => {
    const own = readOwn();
    for (const sale of sales) {
      const [news, isShown, told] = [newsOf(sale), sale.id === shownId, own.get(sale.id)];
      if (!told && isShown && sale.state !== "paid") own.set(sale.id, news ? [news] : []);
      if (!told || !news || told.includes(news)) continue;
      // Giving the second payment back is no new payment.
      own.set(sale.id, [...told, news, ...(news === "paid_twice" ? ["paid"] : [])]);
      play(news !== "paid" ? "trouble" : isShown ? "paid" : "earlierPaid");
      if (!isShown) setEarlier((all) => [...all.filter((one) => one.sale.id !== sale.id), { sale, news }]);
    }
    sessionStorage.setItem(STORED_AS, JSON.stringify([...own].slice(-MAX_REMEMBERED)));
  }, [sales, shownId]);
  return { earlier, dismiss: (id) => setEarlier((all) => all.filter(({ sale }) => sale.id !== id)) };
}
