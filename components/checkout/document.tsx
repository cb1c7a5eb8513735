import type { ReactNode } from "react";
import type { Locale } from "@/lib/locale";
import { SHOPPER_STYLES } from "@/lib/shopper-styles";

export function ShopperDocument({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return (
    <html lang={locale}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <link rel="icon" href="/icon.svg" />
        <style>{SHOPPER_STYLES}</style>
      </head>
      <body>{children}</body>
    </html>
  );
}
