"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Logo } from "@/components/ui/logo";
import { QueryProvider } from "@/components/ui/query-provider";

const TABS = {
  "/admin": "Deliveries",
  "/admin/system": "System",
  "/admin/merchants": "Merchants",
  "/admin/audit": "Audit log",
};

export function AdminShell({ email, children }: { email: string; children: ReactNode }): ReactNode {
  const pathname = usePathname();
  const current = pathname in TABS ? pathname : "/admin";
  return (
    <>
      <header className="border-b bg-surface">
        <div className="mx-auto max-w-6xl px-4 md:px-8">
          <div className="flex h-14 items-center gap-3">
            <Logo />
            <Badge tone="warn">Admin</Badge>
            <span className="ml-auto truncate text-muted max-sm:hidden">{email}</span>
            <Link href="/dashboard" className="link max-sm:ml-auto">
              Dashboard
            </Link>
          </div>
          <nav aria-label="Admin" className="flex gap-4 sm:gap-6">
            {Object.entries(TABS).map(([href, label]) => (
              <Link
                key={href}
                href={href}
                aria-current={href === current ? "page" : undefined}
                className="border-b-2 border-transparent py-2 font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent"
              >
                {label}
              </Link>
            ))}
          </nav>
        </div>
      </header>
      <main className="mx-auto flex max-w-6xl flex-col gap-4 px-4 pt-6 pb-16 md:px-8">
        <QueryProvider>{children}</QueryProvider>
      </main>
    </>
  );
}
