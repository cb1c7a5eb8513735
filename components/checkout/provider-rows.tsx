"use client";

import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import type { ProviderButton } from "@/lib/checkout";

/** Already in the shopper's language, so that no catalogue goes to the browser. */
export interface Row extends ProviderButton {
  spoken: string;
  note?: string;
}

const ICONS = {
  qr: "M7 7h8v8H7zm2 2v4h4V9zm8-2h8v8h-8zm2 2v4h4V9zM7 17h8v8H7zm2 2v4h4v-4zm8-2h4v4h4v4h-4v-4h-4z",
  card: "M6 9h20v14H6zm0 3v3h20v-3zm3 6v2h6v-2z",
};

export function ProviderRows({ rows }: { rows: Row[] }): ReactNode {
  const { pending } = useFormStatus();
  return rows.map(({ name, label, color, method, spoken, note }) => (
    <button
      key={name}
      type="submit"
      name="provider"
      className="row"
      value={name}
      disabled={pending}
      aria-label={spoken}
      aria-description={note}
    >
      {method ? (
        <b style={{ background: "#334155" }}>
          <svg aria-hidden="true" viewBox="0 0 32 32" fill="#fff" fillRule="evenodd" display="block">
            <path d={ICONS[method]} />
          </svg>
        </b>
      ) : (
        // Drawn by CSS, so that the button's text is its name alone, as voice control needs.
        <b data-text={label[0]} style={{ background: color }} />
      )}
      <span>
        {label}
        {note && <small data-text={note} />}
      </span>
    </button>
  ));
}
