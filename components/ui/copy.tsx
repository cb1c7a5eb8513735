"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { Button } from "./button";

const CONFIRMATION_MS = 1500;

interface Props {
  value: string;
  label?: string;
  /** A full-sized button that shows its label. */
  isLabelled?: boolean;
}

export function CopyButton({ value, label, isLabelled }: Props): ReactNode {
  const t = useLanguage();
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    // Browsers offer the clipboard only on HTTPS and on loopback.
    if (!navigator.clipboard) return void prompt(t("Copy this:"), value);
    await navigator.clipboard.writeText(value);
    setCopied(true);
    setTimeout(() => setCopied(false), CONFIRMATION_MS);
  }
  const name = isCopied ? t("Copied") : (label ?? t("Copy"));
  const icon = isCopied ? <Check size={14} aria-hidden className="text-good" /> : <Copy size={14} aria-hidden />;
  if (isLabelled) {
    return (
      <Button onClick={copy} className="noscript:hidden">
        {icon}
        {name}
      </Button>
    );
  }
  return (
    <button
      type="button"
      onClick={copy}
      aria-label={name}
      title={name}
      className="relative z-10 inline-grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-sunken hover:text-ink"
    >
      {icon}
    </button>
  );
}

/** An id, or any other value that people paste somewhere else. `short` shows only its ends. */
export function Id({ value, short }: { value: string; short?: boolean }): ReactNode {
  const t = useLanguage();
  return (
    <span className="inline-flex max-w-full items-center gap-1">
      <code className={`text-xs ${short ? "whitespace-nowrap" : "break-all"}`}>
        {short ? value.replace(/(_.{4}).+(.{4})$/, "$1…$2") : value}
      </code>
      <CopyButton value={value} label={t("Copy to clipboard")} />
    </span>
  );
}
