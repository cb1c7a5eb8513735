import type { ReactNode } from "react";

interface Props {
  title?: ReactNode;
  /** Shown opposite the title. */
  aside?: ReactNode;
  /** For a table or a list that runs to the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Card({ title, aside, flush, children }: Props): ReactNode {
  return (
    <section className="min-w-0 overflow-hidden rounded-lg border bg-surface shadow-xs">
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-3">
          <h2 className="flex flex-wrap items-center gap-2 font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      <div className={flush ? undefined : "flex flex-col gap-4 p-4"}>{children}</div>
    </section>
  );
}

/** What a list shows when it has nothing: the next step. */
export function Empty({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-md px-4 py-10 text-center">
      <p className="font-semibold">{title}</p>
      <p className="mt-1 text-muted">{children}</p>
    </div>
  );
}
