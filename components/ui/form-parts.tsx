"use client";

import { createContext, type ReactNode, useContext } from "react";
import type { FormState } from "@/lib/form-state";
import { humanize } from "@/lib/text";
import { CopyButton } from "./copy";
import { Notice } from "./notice";
import { PlaceContext } from "./place";

export const FormStateContext = createContext<FormState>({});

/** What a form sends besides its fields: the merchant and mode that the page shows, and the object it acts on. */
export function HiddenValues({ values }: { values?: Record<string, string> }): ReactNode {
  const place = useContext(PlaceContext);
  const all = { ...(place && { merchant: place.merchantId, mode: place.mode }), ...values };
  return Object.entries(all).map(([name, value]) => <input key={name} type="hidden" name={name} value={value} />);
}

/** What the action answered. Complaints are summed up here, and each is also shown beside its field. */
export function Feedback({ state: { error, complaints, notice, reveal } }: { state: FormState }): ReactNode {
  const fields = Object.keys(complaints ?? {}).map((name) => humanize(name).toLowerCase());
  if (error || complaints)
    return <Notice tone="bad">{error ?? `Nothing was saved. Check: ${fields.join(", ")}.`}</Notice>;
  if (!reveal) return notice && <Notice tone="good">{notice}</Notice>;
  return (
    <Notice tone="good">
      <p className="font-medium">{reveal.label}</p>
      <p className="mt-2 flex items-center justify-between gap-2 rounded border bg-surface py-1 pr-1 pl-2 text-ink">
        <code className="text-xs break-all select-all">{reveal.value}</code>
        <CopyButton value={reveal.value} />
      </p>
    </Notice>
  );
}
