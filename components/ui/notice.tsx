import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge";

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div role={tone === "bad" ? "alert" : "status"} className={`rounded-md px-3 py-2 wrap-anywhere ${TONES[tone]}`}>
      {children}
    </div>
  );
}
