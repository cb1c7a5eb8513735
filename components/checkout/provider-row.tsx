import type { ReactNode } from "react";
import type { ProviderButton } from "@/lib/checkout";
import type { Language } from "@/lib/language/language";
import { PayButton } from "./pay-button";

const WAYS = {
  qr: {
    label: "Scan to pay",
    icon: "M7 7h8v8H7zm2 2v4h4V9zm8-2h8v8h-8zm2 2v4h4V9zM7 17h8v8H7zm2 2v4h4v-4zm8-2h4v4h4v4h-4v-4h-4z",
  },
  card: { label: "Pay by card", icon: "M6 9h20v14H6zm0 3v3h20v-3zm3 6v2h6v-2z" },
} as const;

export function ProviderRow({
  t,
  provider,
  isLastUsed,
}: {
  t: Language;
  provider: ProviderButton;
  isLastUsed: boolean;
}): ReactNode {
  const { name, label, color, method } = provider;
  const way = method && WAYS[method];
  const note = isLastUsed ? t("Last used") : undefined;
  return (
    <PayButton
      value={name}
      aria-label={way ? t(way.label) : t("Pay with {provider}", { provider: label })}
      aria-description={note}
    >
      {way ? (
        <b style={{ background: "#334155" }}>
          <svg aria-hidden="true" viewBox="0 0 32 32" fill="#fff" fillRule="evenodd" display="block">
            <path d={way.icon} />
          </svg>
        </b>
      ) : (
        // Drawn by CSS, so that the button's text is its name alone, as voice control needs.
        <b data-text={label[0]} style={{ background: color }} />
      )}
      <span>
        {way ? t(way.label) : label}
        {note && <small data-text={note} />}
      </span>
    </PayButton>
  );
}
