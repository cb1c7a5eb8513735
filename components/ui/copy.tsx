"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";

const CONFIRMATION_MS = 1500;

export function CopyButton({ value, label = "Copy" }: { value: string; label?: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    // Browsers offer the clipboard only on HTTPS and on loopback.
    if (!navigator.clipboard) return void prompt("Copy this:", value);
    await navigator.clipboard.writeText(value);
    setCopied(true);
    setTimeout(() => setCopied(false), CONFIRMATION_MS);
  }
  return (
    <button
      type="button"
      onClick={copy}
      aria-label={isCopied ? "Copied" : label}
      title={label}
      className="relative z-10 inline-grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-sunken hover:text-ink"
    >
      {isCopied ? <Check size={14} aria-hidden className="text-good" /> : <Copy size={14} aria-hidden />}
    </button>
  );
}

/** An id, or any other value that people paste somewhere else. `short` shows only its ends. */
export function Id({ value, short }: { value: string; short?: boolean }): ReactNode {
  return (
    <span className="inline-flex max-w-full items-center gap-1">
      <code className={`text-xs ${short ? "whitespace-nowrap" : "break-all"}`}>
        {short ? value.replace(/(_.{4}).+(.{4})$/, "$1…$2") : value}
      </code>
      <CopyButton value={value} label="Copy to clipboard" />
    </span>
  );
}
