import type { ReactNode } from "react";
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
  return (
    <SoloCard
      title="Scan this code"
      lead="Use any authenticator app, such as Google Authenticator, Microsoft Authenticator or Aegis."
    >
      <div className="self-center overflow-hidden rounded-lg border">
        <QrCode value={uri} label="QR code for your authenticator app" size={240} />
      </div>
      <div>
        <p className="text-muted">
          On this phone?{" "}
          <a className="link underline" href={uri}>
            Open the app
          </a>
          , or give it this key:
        </p>
        <p className="mt-2 flex items-center justify-between gap-2 rounded-md bg-sunken py-1.5 pr-1.5 pl-3">
          <code className="text-xs select-all">{secret.replace(/(.{4})(?=.)/g, "$1 ")}</code>
          <CopyButton value={secret} label="Copy the key" />
        </p>
      </div>
      <div className="flex flex-col gap-2">
        <ActionForm action={finish} submit="Turn on" wide>
          <CodeField help="The 6 digits that the app now shows." inputMode="numeric" />
        </ActionForm>
        <ActionForm action={cancel} submit="Cancel" look="plain" wide />
      </div>
    </SoloCard>
  );
}
