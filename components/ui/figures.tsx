import type { ReactNode } from "react";

/** A few sums side by side. `children` say what they add up. */
export function Figures({ figures, children }: { figures: [string, ReactNode][]; children?: ReactNode }): ReactNode {
  return (
    <div className="@container flex flex-col gap-2 px-4 py-3 not-last:border-b">
      <dl className="grid grid-cols-2 gap-x-4 gap-y-2 empty:hidden @xl:grid-cols-4">
        {figures.map(([label, figure]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-semibold tracking-tight tabular-nums wrap-anywhere @sm:text-lg">{figure}</dd>
          </div>
        ))}
      </dl>
      {children && <p className="text-xs text-muted">{children}</p>}
    </div>
  );
}
