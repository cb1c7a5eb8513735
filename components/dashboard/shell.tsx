import { Search } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { LanguageSwitch } from "@/components/ui/language-switch";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { type Place, PlaceProvider } from "@/components/ui/place";
import { QueryProvider } from "@/components/ui/query-provider";
import type { Mode } from "@/lib/mode";
import { dashboardPath } from "@/lib/paths";
import { type Account, AccountLinks, BusinessMenu, SignOut } from "./account-menu";
import { BottomBar, ModeSwitch, SideBar, TabsProvider } from "./navigation";

interface Props {
  place: Place;
  modes: Mode[];
  account: Account;
  isSuspended: boolean;
  hasProvider: boolean;
  hasCustomers: boolean;
  children: ReactNode;
}

function SearchBox({ place }: { place: Place }): ReactNode {
  const t = useLanguage();
  return (
    <form action={dashboardPath(place, "/search")} className="relative">
      <Search size={16} aria-hidden className="pointer-events-none absolute inset-y-0 left-2.5 my-auto text-muted" />
      <input
        name="q"
        type="search"
        aria-label={t("Search everything")}
        placeholder={t("Name, phone, item or amount")}
        className="control pl-8"
        required
      />
    </form>
  );
}

function Header({ place, modes, account }: Pick<Props, "place" | "modes" | "account">): ReactNode {
  const t = useLanguage();
  const isTest = place.mode === "test";
  return (
    <header
      className={`sticky top-0 z-20 border-b pt-[env(safe-area-inset-top)] print:hidden ${isTest ? "bg-warn-soft shadow-[inset_0_3px_var(--color-test)]" : "bg-surface"}`}
    >
      <div className="mx-auto flex h-14 max-w-6xl items-center gap-4 px-4 md:px-8">
        <search className="w-64 max-md:hidden lg:w-80">
          <SearchBox place={place} />
        </search>
        <div className="min-w-0 flex-1 md:text-right">
          <p className="truncate font-semibold md:hidden">{account.merchantName}</p>
          <p className={`truncate max-md:text-xs ${isTest ? "text-warn" : "text-muted"}`}>
            <strong className="font-semibold">{isTest ? t("Test mode") : t("Live mode")}</strong>
            <span className="max-lg:hidden">
              {" "}
              · {isTest ? t("No real money moves.") : t("These are real payments.")}
            </span>
          </p>
        </div>
        {modes.length > 1 && <ModeSwitch modes={modes} />}
      </div>
    </header>
  );
}

export function Shell({ place, modes, account, isSuspended, hasProvider, hasCustomers, children }: Props): ReactNode {
  const t = useLanguage();
  const personal = (
    <div className="flex flex-col gap-1">
      <LanguageSwitch action={account.switchLanguage} />
      <SignOut account={account} />
    </div>
  );
  const toProviders = (text: ReactNode): ReactNode => (
    <Link href={dashboardPath(place, "/providers")} className="font-medium underline">
      {text}
    </Link>
  );
  return (
    <PlaceProvider place={place}>
      <a href="#content" className="sr-only focus:not-sr-only focus:fixed focus:z-50 focus:bg-surface focus:p-3">
        {t("Skip to content")}
      </a>
      <aside className="fixed inset-y-0 left-0 flex w-56 flex-col gap-4 overflow-y-auto border-r bg-surface px-3 pt-2 pb-4 max-md:hidden print:hidden">
        <BusinessMenu account={account} scope={place} />
        <SideBar />
        <div className="mt-auto border-t pt-3">{personal}</div>
      </aside>
      <div className="pr-[env(safe-area-inset-right)] not-print:md:pl-56">
        <Header place={place} modes={modes} account={account} />
        <main
          id="content"
          className="mx-auto flex max-w-6xl flex-col gap-4 px-4 pt-4 pb-[calc(5.5rem+env(safe-area-inset-bottom))] md:px-8 md:pt-6 md:pb-16 print:p-0"
        >
          {isSuspended && (
            <Notice tone="bad">
              {t(
                "This business is suspended: no new payment can start. Payments in flight still settle. Contact whoever runs this gateway.",
              )}
            </Notice>
          )}
          {!hasProvider && (
            <Notice tone="warn">
              {t.rich(
                "Shoppers cannot pay in {mode, select, test {test} other {live}} mode until you <link>set up and switch on a provider</link>.",
                { mode: place.mode, link: toProviders },
              )}
            </Notice>
          )}
          <QueryProvider>
            <TabsProvider>{children}</TabsProvider>
          </QueryProvider>
        </main>
      </div>
      <BottomBar hasCustomers={hasCustomers}>
        <search className="px-2">
          <SearchBox place={place} />
        </search>
        <AccountLinks account={account} scope={place} />
        {personal}
      </BottomBar>
    </PlaceProvider>
  );
}
