import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import type { UploadedStatement } from "@/lib/statements";

export function MatchingProgress({
  statement: { stage, rows, progress },
}: {
  statement: UploadedStatement;
}): ReactNode {
  const t = useLanguage();
  return (
    <Card>
      <AutoRefresh seconds={1} />
      {stage === "checking" ? (
        <label className="flex flex-col gap-2 font-medium">
          {t("Asking the provider and recording fees: {done, number} of {total, number} lines", progress)}
          <progress className="w-full accent-action" max={progress.total || 1} value={progress.done} />
        </label>
      ) : (
        <p role="status" className="flex items-center gap-2 font-medium">
          <LoaderCircle size={18} className="shrink-0 text-accent motion-safe:animate-spin" aria-hidden />
          {t("Setting {count, plural, one {# line} other {# lines}} against your books…", { count: rows })}
        </p>
      )}
      <p className="text-muted">{t("You can leave this page. The work goes on.")}</p>
    </Card>
  );
}
