import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BsTable } from "@/components/ui/bs-table";
import { LanguageProvider } from "@/components/ui/language";
import { bsCorrections } from "@/lib/bs-table";
import { getLanguage } from "@/server/accounts/preferences/language";
import "./styles.css";

// Each page carries a fresh CSP nonce, so none can be built ahead.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Bhuktani", template: "%s · Bhuktani" },
  description: "An open, self-hostable payment gateway for Nepal.",
  icons: { icon: "/icon.svg" },
};

export default async function SiteLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { locale } = await getLanguage();
  return (
    <html lang={locale}>
      <body>
        <BsTable corrections={bsCorrections()}>
          <LanguageProvider locale={locale}>{children}</LanguageProvider>
        </BsTable>
      </body>
    </html>
  );
}
