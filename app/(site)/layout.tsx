import type { Metadata } from "next";
import type { ReactNode } from "react";
import "./styles.css";

// Each page carries a fresh CSP nonce, so none can be built ahead.
export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Bhuktani", template: "%s · Bhuktani" },
  description: "An open, self-hostable payment gateway for Nepal.",
};

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
