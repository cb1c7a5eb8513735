import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { LanguageSwitch } from "@/components/ui/language-switch";
import { Link } from "@/components/ui/link";
import type { Mode, Scope } from "@/lib/mode";
import { counterPath, dashboardPath, SECURITY_PATH } from "@/lib/paths";

interface Props {
  scope: Scope;
  modes: Mode[];
  merchantName: string;
  email: string;
  hasDashboard: boolean;
  /** The person's other businesses. */
  others: { id: string; name: string }[];
  signOut(): Promise<void>;
  switchLanguage(form: FormData): Promise<void>;
  children: ReactNode;
}

/** All but the way back is below the day's list, where no hurried thumb finds it. */
export function CounterFrame({
  scope,
  modes,
  merchantName,
  email,
  hasDashboard,
  others,
  signOut,
  switchLanguage,
  children,
}: Props): ReactNode {
  const t = useLanguage();
  const isTest = scope.mode === "test";
  const otherMode = modes.find((mode) => mode !== scope.mode);
  return (
    <>
      <header
        className={`flex h-11 items-center gap-3 border-b px-4 ${isTest ? "bg-test text-test-ink" : "bg-surface"}`}
      >
        <h1 className="min-w-0 flex-1 truncate font-semibold">
          <span className="sr-only">{t("Counter")}: </span>
          {isTest ? t("Test mode. No real money moves.") : merchantName}
        </h1>
        {hasDashboard && (
          <Link href={dashboardPath(scope)} className="shrink-0 py-2 font-medium underline">
            {t("Dashboard")}
          </Link>
        )}
      </header>
      {children}
      <footer className="mx-auto flex max-w-5xl flex-wrap items-center gap-x-5 px-4 pb-8 text-muted *:py-2 md:px-6">
        <p className="w-full truncate">{email}</p>
        {otherMode && (
          <Link href={counterPath({ ...scope, mode: otherMode })} className="link">
            {isTest ? t("Go to the live counter") : t("Practise in test mode")}
          </Link>
        )}
        {others.map(({ id, name }) => (
          <Link key={id} href={dashboardPath({ ...scope, merchantId: id })} className="link">
            {name}
          </Link>
        ))}
        <Link href={SECURITY_PATH} className="link">
          {t("Two-step sign-in")}
        </Link>
        <LanguageSwitch action={switchLanguage} />
        <form action={signOut}>
          <button type="submit" className="link">
            {t("Sign out")}
          </button>
        </form>
      </footer>
    </>
  );
}
