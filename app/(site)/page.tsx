import { BellRing, FlaskConical, Link2, type LucideIcon, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { switchLanguageAction } from "@/app/(site)/actions";
import { ButtonLink } from "@/components/ui/button";
import { LanguageSwitch } from "@/components/ui/language-switch";
import { Logo } from "@/components/ui/logo";
import type { Phrase } from "@/lib/language/language";
import { currentApp } from "@/server/platform/app";
import { REAL_PROVIDERS } from "@/server/providers/real";

const POINTS: [LucideIcon, Phrase, Phrase][] = [
  [
    BellRing,
    "No lost orders",
    "A shopper who pays and closes the tab is found anyway. We keep asking the provider, record the money once, and tell you.",
  ],
  [
    Link2,
    "Sell with no code",
    "Share a payment link on Viber or WhatsApp, or print its QR poster. The checkout speaks Nepali and English, on any phone.",
  ],
  [
    ShieldCheck,
    "Your money, your account",
    "Payments go from the shopper straight to your provider account. Your keys are encrypted, and never reach a browser.",
  ],
  [
    FlaskConical,
    "Rehearse every failure",
    "One API, signed webhooks and a sandbox with declines, timeouts and a clock that you can move. No provider account needed.",
  ],
];

export default function Home(): ReactNode {
  const t = useLanguage();
  const curl = `curl ${currentApp().settings.url}/api/v1/payments \\\n  -H "Authorization: Bearer sk_test_…" \\\n  -d '{"amount": 113000}'`;
  return (
    <div className="mx-auto max-w-5xl px-4 sm:px-8">
      <header className="flex h-16 items-center gap-2">
        <Logo />
        <div className="ml-auto">
          <LanguageSwitch action={switchLanguageAction} />
        </div>
        <ButtonLink href="/dashboard">{t("Sign in")}</ButtonLink>
      </header>
      <main>
        <div className="grid items-center gap-10 py-12 lg:grid-cols-[6fr_5fr] lg:py-20">
          <div>
            <p className="font-medium text-accent">{t("An open payment gateway for Nepal")}</p>
            <h1 className="mt-3 text-4xl font-semibold tracking-tight text-balance sm:text-5xl">
              {t("Every rupee recorded once. And you are told.")}
            </h1>
            <p className="mt-4 text-lg text-muted">
              {t("One checkout, one API and one dashboard for Nepal's wallets, banks, QR codes and cards.")}
            </p>
            <div className="mt-6 flex flex-wrap gap-3 text-base *:min-h-11 *:px-5">
              {currentApp().settings.signUp === "open" && (
                <ButtonLink href="/sign-up" look="primary">
                  {t("Create an account")}
                </ButtonLink>
              )}
              <ButtonLink href="/docs">{t("Read the docs")}</ButtonLink>
            </div>
          </div>
          <div className="min-w-0 rounded-xl border bg-surface p-5 shadow-xs">
            <p className="font-medium">{t("One request makes a checkout")}</p>
            <pre className="mt-3 rounded-md bg-sunken p-3 text-xs whitespace-pre-wrap wrap-anywhere">{curl}</pre>
            <ul className="mt-4 grid grid-cols-2 gap-2">
              {REAL_PROVIDERS.map(({ label, color }) => (
                <li
                  key={label}
                  className="rounded-lg py-2.5 text-center font-semibold text-white"
                  style={{ background: color }}
                >
                  {label}
                </li>
              ))}
            </ul>
          </div>
        </div>
        <div className="grid gap-x-10 gap-y-8 border-t py-12 sm:grid-cols-2">
          {POINTS.map(([Icon, title, text]) => (
            <section key={title}>
              <h2 className="flex items-center gap-2 text-base font-semibold">
                <Icon size={18} aria-hidden className="text-accent" />
                {t(title)}
              </h2>
              <p className="mt-1 text-muted">{t(text)}</p>
            </section>
          ))}
        </div>
      </main>
      <footer className="border-t py-6 text-muted">
        {t("Open source under the MIT licence, and yours to host. Not affiliated with any of these providers.")}
      </footer>
    </div>
  );
}
