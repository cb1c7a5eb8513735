"use client";

import { createContext, type ReactNode, useContext } from "react";
import { useLanguage } from "#language";
import type { FormState } from "@/lib/form-state";
import type { Language } from "@/lib/language/language";
import { humanize } from "@/lib/text";
import { CopyButton } from "./copy";
import { Notice } from "./notice";
import { PlaceContext } from "./place";

/** Each field notes its label, by its name, as it renders. So the summary that follows has them without JavaScript too. */
type Labels = Map<string, string>;

export const FormStateContext = createContext<FormState & { labels?: Labels }>({});

/** What the last answer says of one field, as a sentence. */
export function useComplaint(name: string, label: string): string | undefined {
  const t = useLanguage();
  const { complaints, labels } = useContext(FormStateContext);
  labels?.set(name, label);
  const complaint = complaints?.[name];
  return complaint && t.complaint(label, complaint);
}

/** Names the fields to check. A complaint that has no field to stand beside is given whole. */
function summaryOf(t: Language, complaints: Record<string, string>, labels: Labels = new Map()): string {
  const shown = [...labels].flatMap(([name, label]) => (name in complaints ? [label] : []));
  const unplaced = Object.entries(complaints).filter(([name]) => !labels.has(name));
  return [
    t("Nothing was saved."),
    ...(shown.length > 0 ? [t("Check: {fields}.", { fields: shown.join(", ") })] : []),
    ...unplaced.map(([name, complaint]) => t.complaint(humanize(name), complaint)),
  ].join(" ");
}

/** What a form sends besides its fields: the merchant and mode that the page shows, and the object it acts on. */
export function HiddenValues({ values }: { values?: Record<string, string> }): ReactNode {
  const place = useContext(PlaceContext);
  const all = { ...(place && { merchant: place.merchantId, mode: place.mode }), ...values };
  return Object.entries(all).map(([name, value]) => <input key={name} type="hidden" name={name} value={value} />);
}

/** What the action answered. Complaints are summed up here, and each is also shown beside its field. */
export function Feedback({ state, labels }: { state: FormState; labels?: Labels }): ReactNode {
  const t = useLanguage();
  const { error, complaints, notice, reveal } = state;
  if (error || complaints)
    return <Notice tone="bad">{error ? t.error(error) : summaryOf(t, complaints ?? {}, labels)}</Notice>;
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
