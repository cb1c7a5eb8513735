import type { ReactNode } from "react";

const AMOUNT = /((?:Rs|रु) [\p{Nd},]+(?:\.\p{Nd}+)?)/u;

/** Text in which no line ends between "Rs" and its number. */
export function WholeAmounts({ text }: { text: string }): ReactNode {
  return text.split(AMOUNT).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className="whitespace-nowrap">
        {part}
      </span>
    ),
  );
}
