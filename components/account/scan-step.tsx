import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { CodeField } from "@/components/ui/code-field";
import { CopyButton } from "@/components/ui/copy";
import { QrCode } from "@/components/ui/qr-code";
import { SoloCard } from "@/components/ui/solo-card";
import type { FormAction } from "@/lib/form-state";

interface Props {
  secret: string;
  uri: string;
  finish: FormAction;
  cancel: FormAction;
}

export function ScanStep({ secret, uri, finish, cancel }: Props): ReactNode {
  const t = useLanguage();
  return (
    <SoloCard
      title={t("Scan this code")}
      lead={t("Use any authenticator app, such as Google Authenticator, Microsoft Authenticator or Aegis.")}
    >
      <div className="self-center overflow-hidden rounded-lg border">
        <QrCode value={uri} label={t("QR code for your authenticator app")} size={240} />
      </div>
      <div>
        <p className="text-muted">
          {t.rich("On this phone? <link>Open the app</link>, or give it this key:", {
            link: (text) => (
              <a className="link underline" href={uri}>
                {text}
              </a>
            ),
          })}
        </p>
        <p className="mt-2 flex items-center justify-between gap-2 rounded-md bg-sunken py-1.5 pr-1.5 pl-3">
          <code className="text-xs select-all">{secret.replace(/(.{4})(?=.)/g, "$1 ")}</code>
          <CopyButton value={secret} label={t("Copy the key")} />
        </p>
      </div>
      <div className="flex flex-col gap-2">
        <ActionForm action={finish} submit={t("Turn on")} wide>
          <CodeField help={t("The 6 digits that the app now shows.")} inputMode="numeric" />
        </ActionForm>
        <ActionForm action={cancel} submit={t("Cancel")} look="plain" wide />
      </div>
    </SoloCard>
  );
}
