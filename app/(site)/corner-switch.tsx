import type { ReactNode } from "react";
import { LanguageSwitch } from "@/components/ui/language-switch";
import { switchLanguageAction } from "./actions";

/** The language switch of a page that has no navigation. */
export function CornerSwitch(): ReactNode {
  return (
    <header className="absolute top-1 right-2 sm:top-4 sm:right-6">
      <LanguageSwitch action={switchLanguageAction} />
    </header>
  );
}
