import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionForm } from "@/components/ui/action-form";
import { Id } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { Field, FileField, TextArea } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";
import type { ProviderSetup } from "@/lib/provider-setup";

export const WHY_PASSWORD: Phrase = "Asked again, because this decides where the money goes.";

function CredentialInput({
  field: { input, name, label, help },
}: {
  field: ProviderSetup["fields"][number];
}): ReactNode {
  const t = useLanguage();
  const labelled = { name, label: t(label), help: t(help) };
  switch (input) {
    case "text":
      return <Field {...labelled} autoComplete="off" spellCheck={false} />;
    case "secret":
      return <Field {...labelled} type="password" autoComplete="new-password" />;
    case "secret_lines":
      return <TextArea {...labelled} autoComplete="off" spellCheck={false} />;
    case "file":
      return <FileField {...labelled} />;
  }
}

export function CredentialsForm({
  provider,
  isLive,
  action,
}: {
  provider: ProviderSetup;
  isLive: boolean;
  action: FormAction;
}): ReactNode {
  const t = useLanguage();
  const { name, label, fields, returnUrls } = provider;
  return (
    <ActionForm
      action={action}
      values={{ provider: name }}
      submit={t("Save {provider} credentials", { provider: label })}
    >
      {returnUrls && (
        <div className="flex flex-col gap-2 rounded-md bg-sunken p-3">
          <p>
            {t(
              "{provider} must register your two return addresses first. They are permanent, and the same in both modes.",
              { provider: label },
            )}
          </p>
          <Facts
            rows={[
              [t("Success"), <Id key="success" value={returnUrls.success} />],
              [t("Failure"), <Id key="failure" value={returnUrls.failure} />],
            ]}
          />
        </div>
      )}
      {fields.map((field) => (
        <CredentialInput key={field.name} field={field} />
      ))}
      {isLive && <PasswordAgain help={t(WHY_PASSWORD)} />}
    </ActionForm>
  );
}
