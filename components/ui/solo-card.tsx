import type { ReactNode } from "react";
import { Logo } from "./logo";

/** A page that holds one small thing, such as signing in. */
export function SoloCard({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className="mx-auto flex max-w-md flex-col items-center gap-6 px-4 py-10 sm:py-20">
      <Logo />
      <div className="flex w-full flex-col gap-5 rounded-xl border bg-surface p-6 shadow-xs sm:p-8">
        <div>
          <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {lead && <p className="mt-1 text-muted wrap-anywhere">{lead}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
