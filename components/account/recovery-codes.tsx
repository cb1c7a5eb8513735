import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { buttonClass } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { SoloCard } from "@/components/ui/solo-card";
import type { FormAction } from "@/lib/form-state";

export function RecoveryCodes({
  codes,
  email,
  saved,
}: {
  codes: string[];
  email: string;
  saved: FormAction;
}): ReactNode {
  const t = useLanguage();
  const text = `${t("Bhuktani recovery codes for {email}. Each works once.", { email })}\n\n${codes.join("\n")}\n`;
  return (
    <SoloCard
      title={t("Save your recovery codes")}
      lead={t(
        "If you lose your phone, each of these lets you in once. Keep them somewhere else. They are not shown again.",
      )}
    >
      <div className="flex items-start gap-1 rounded-md bg-sunken p-3 pr-1.5">
        <ul aria-label={t("Recovery codes")} className="grid flex-1 gap-x-3 gap-y-2 pt-0.5 text-xs sm:grid-cols-2">
          {codes.map((code) => (
            <li key={code}>
              <code className="whitespace-nowrap">{code}</code>
            </li>
          ))}
        </ul>
        <CopyButton value={text} label={t("Copy the codes")} />
      </div>
      <div className="flex flex-col gap-2">
        <a
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`}
          download="bhuktani-recovery-codes.txt"
          className={`${buttonClass()} min-h-10`}
        >
          <Download size={16} aria-hidden />
          {t("Download")}
        </a>
        <ActionForm action={saved} submit={t("I have saved them")} wide />
      </div>
    </SoloCard>
  );
}
