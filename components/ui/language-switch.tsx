import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { OTHER_LANGUAGE } from "@/lib/locale";

/** It names the other language in that language, for someone who cannot read this one. */
export function LanguageSwitch({ action }: { action(form: FormData): Promise<void> }): ReactNode {
  const { locale, name } = OTHER_LANGUAGE[useLanguage().locale];
  return (
    <form action={action}>
      <input type="hidden" name="locale" value={locale} />
      <button
        type="submit"
        lang={locale}
        className="flex min-h-11 w-full items-center gap-2.5 rounded-md px-2 font-medium hover:bg-sunken md:min-h-9"
      >
        <Languages size={16} aria-hidden className="shrink-0 text-muted" />
        {name}
      </button>
    </form>
  );
}
