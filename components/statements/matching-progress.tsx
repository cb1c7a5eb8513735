import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import type { UploadedStatement } from "@/lib/statements";

export function MatchingProgress({ statement: { stage, progress } }: { statement: UploadedStatement }): ReactNode {
  const t = useLanguage();
  const isChecking = stage === "checking";
  return (
    <Card>
      <AutoRefresh seconds={1} />
      <label className="flex flex-col gap-2 font-medium">
        {isChecking
          ? t("Asking the provider and recording fees: {done, number} of {total, number} lines", progress)
          : t("Setting the lines against your books…")}
        <progress
          className="w-full accent-action"
          max={progress.total || 1}
          value={isChecking ? progress.done : undefined}
        />
      </label>
      <p className="text-muted">{t("You can leave this page. The work goes on.")}</p>
    </Card>
  );
}
