import type { ReactNode } from "react";
import { switchLanguageAction } from "@/app/(site)/actions";
import { LanguageSwitch } from "@/components/ui/language-switch";

export default function AccountLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <header className="absolute top-1 right-2 sm:top-4 sm:right-6">
        <LanguageSwitch action={switchLanguageAction} />
      </header>
      {children}
    </>
  );
}
