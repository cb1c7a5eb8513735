import { Menu, X } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import { Notice } from "@/components/ui/notice";
import { type Place, PlaceProvider } from "@/components/ui/place";
import { QueryProvider } from "@/components/ui/query-provider";
import type { Mode } from "@/lib/mode";
import { dashboardPath } from "@/lib/paths";
import { type Account, BusinessMenu, SignOut } from "./account-menu";
import { ModeSwitch, Navigation } from "./navigation";

interface Props {
  place: Place;
  modes: Mode[];
  account: Account;
  isSuspended: boolean;
  hasProvider: boolean;
  children: ReactNode;
}

export function Shell({ place, modes, account, isSuspended, hasProvider, children }: Props): ReactNode {
  const isTest = place.mode === "test";
  return (
    <PlaceProvider place={place}>
      <a href="#content" className="sr-only focus:not-sr-only focus:fixed focus:z-50 focus:bg-surface focus:p-3">
        Skip to content
      </a>
      {/* A drawer on a phone, which opens without JavaScript, and a fixed column from `md` up. */}
      <aside
        id="menu"
        popover="auto"
        className="fixed inset-y-0 left-0 h-dvh w-60 flex-col gap-3 overflow-y-auto border-r bg-surface p-3 text-ink open:flex md:flex"
      >
        <div className="flex items-center justify-between pt-1 pl-2">
          <Logo />
          <button
            type="button"
            popoverTarget="menu"
            popoverTargetAction="hide"
            aria-label="Close the menu"
            className="grid size-10 place-items-center md:hidden"
          >
            <X size={20} aria-hidden />
          </button>
        </div>
        <BusinessMenu account={account} scope={place} />
        <search>
          <form action={dashboardPath(place, "/search")}>
            <input
              name="q"
              type="search"
              aria-label="Search everything"
              placeholder="Search id, phone, name…"
              className="control"
              required
            />
          </form>
        </search>
        <Navigation />
        <SignOut account={account} />
      </aside>
      <div className="md:pl-60">
        <header
          className={`sticky top-0 z-20 flex h-13 items-center gap-2 border-b px-4 md:px-8 ${isTest ? "border-t-4 border-t-test bg-warn-soft" : "bg-surface"}`}
        >
          <button
            type="button"
            popoverTarget="menu"
            aria-label="Menu"
            className="-ml-2 grid size-10 shrink-0 place-items-center md:hidden"
          >
            <Menu size={20} aria-hidden />
          </button>
          <p className={`min-w-0 flex-1 truncate ${isTest ? "text-warn" : "text-muted"}`}>
            <strong className="font-semibold">{isTest ? "Test mode" : "Live mode"}</strong>
            <span className="max-sm:hidden">{isTest ? " · No real money moves." : " · These are real payments."}</span>
          </p>
          {modes.length > 1 && <ModeSwitch modes={modes} />}
        </header>
        <main id="content" className="mx-auto flex max-w-6xl flex-col gap-4 px-4 pt-6 pb-16 md:px-8">
          {isSuspended && (
            <Notice tone="bad">
              This business is suspended: no new payment can start. Payments in flight still settle. Contact whoever
              runs this gateway.
            </Notice>
          )}
          {!hasProvider && (
            <Notice tone="warn">
              Shoppers cannot pay in {place.mode} mode until you{" "}
              <Link href={dashboardPath(place, "/providers")} className="font-medium underline">
                set up and switch on a provider
              </Link>
              .
            </Notice>
          )}
          <QueryProvider>{children}</QueryProvider>
        </main>
      </div>
    </PlaceProvider>
  );
}
