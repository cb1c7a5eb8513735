"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { TONES } from "@/components/ui/badge";
import type { Phrase } from "@/lib/language/language";
import type { News, SaleNews } from "./use-sale-news";

const SAYS: Record<News, Phrase> = {
  paid: "The earlier sale of {time} is now paid: {amount}.",
  paid_twice: "The earlier sale of {time} was paid twice: {amount} in all.",
  other_amount: "The earlier sale of {time} was paid another amount: {amount}, not {asked}.",
  held: "The earlier sale of {time} may have been paid. The provider has not confirmed it.",
};

export function EarlierSale({ sale, news, onClose }: SaleNews & { onClose(): void }): ReactNode {
  const t = useLanguage();
  return (
    <div
      role="status"
      className={`flex items-center gap-2 rounded-xl pl-3 text-base font-medium ${news === "paid" ? "bg-accent-soft text-accent" : TONES.warn}`}
    >
      <p className="flex-1 py-2">
        {t(SAYS[news], { time: t.clock(sale.created_at), amount: t.money(sale.received), asked: t.money(sale.amount) })}
      </p>
      <button type="button" aria-label={t("Close")} onClick={onClose} className="grid size-11 place-items-center">
        <X size={18} aria-hidden />
      </button>
    </div>
  );
}
