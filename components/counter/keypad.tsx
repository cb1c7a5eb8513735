"use client";

import { Delete } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Notice } from "@/components/ui/notice";
import { parseTypedRupees } from "@/lib/money";

interface Props {
  isBusy: boolean;
  error: string | undefined;
  onSubmit(typed: string): void;
}

const KEY =
  "grid min-h-14 touch-manipulation place-items-center rounded-xl border bg-surface text-2xl font-medium active:bg-sunken";

export function Keypad({ isBusy, error, onSubmit }: Props): ReactNode {
  const t = useLanguage();
  const [typed, setTyped] = useState("");
  const parsed = parseTypedRupees(typed);
  return (
    <form
      className="flex flex-1 flex-col gap-3 sideways:grid sideways:grid-cols-2 sideways:grid-rows-[1fr_auto]"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) onSubmit(typed);
      }}
    >
      <div className="flex flex-col justify-center gap-3">
        <label className="flex flex-col items-center gap-1 py-2 text-muted">
          {t("Amount in rupees")}
          <input
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            // The keys below stand in for a phone's own, which would cover the page.
            inputMode="none"
            autoComplete="off"
            // biome-ignore lint/a11y/noAutofocus: the page is for this one field, and a till's keyboard types straight into it.
            autoFocus
            required
            maxLength={16}
            placeholder="0"
            className="w-full bg-transparent text-center text-5xl font-semibold text-ink tabular-nums outline-none placeholder:text-muted"
          />
        </label>
        {error && <Notice tone="bad">{error}</Notice>}
      </div>
      <div className="grid max-h-112 flex-1 grid-cols-3 gap-2 sideways:row-span-2">
        {[..."123456789.0"].map((key) => (
          <button key={key} type="button" className={KEY} onClick={() => setTyped((text) => (text + key).slice(0, 16))}>
            {key}
          </button>
        ))}
        <button
          type="button"
          className={KEY}
          aria-label={t("Delete the last digit")}
          onClick={() => setTyped((text) => text.slice(0, -1))}
        >
          <Delete aria-hidden />
        </button>
      </div>
      <button
        type="submit"
        disabled={isBusy}
        className="sticky bottom-2 min-h-14 rounded-xl bg-action px-4 text-lg font-semibold text-white disabled:cursor-progress disabled:opacity-70"
      >
        {isBusy
          ? t("Asking for a code…")
          : "amount" in parsed
            ? t("Show code for {amount}", { amount: t.money(parsed.amount) })
            : t("Show code")}
      </button>
    </form>
  );
}
