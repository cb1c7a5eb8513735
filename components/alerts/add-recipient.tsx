import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import type { FormAction } from "@/lib/form-state";
import { PushButton } from "./push-button";

interface Props {
  /** The person's own, until they have added one. */
  email?: string;
  pushKey: string;
  devices: string[];
  /** Opens the business's bot, if it has one. */
  botPath: string | null;
  hasSms: boolean;
  actions: Record<"email" | "mobile" | "device" | "chat", FormAction>;
}

export function AddRecipient({ email, pushKey, devices, botPath, hasSms, actions }: Props): ReactNode {
  const t = useLanguage();
  return (
    <div className="flex flex-col gap-2 border-t p-4">
      <PushButton pushKey={pushKey} devices={devices} action={actions.device} />
      <Disclosure label={t("Add an email")}>
        <ActionForm action={actions.email} submit={t("Send alerts here")} look="plain">
          <Field name="email" label={t("Email")} type="email" autoComplete="email" defaultValue={email} required />
        </ActionForm>
      </Disclosure>
      {hasSms && (
        <Disclosure label={t("Add a mobile number")}>
          <ActionForm action={actions.mobile} submit={t("Send alerts here")} look="plain">
            <Field
              name="mobile"
              label={t("Mobile number")}
              type="tel"
              autoComplete="tel"
              help={t("Each alert uses the business's SMS credit.")}
              required
            />
          </ActionForm>
        </Disclosure>
      )}
      {botPath && (
        <Disclosure label={t("Add your Telegram")}>
          <p className="mb-3 text-muted">{t("Open the bot and press Start. Then come back here.")}</p>
          <div className="flex flex-wrap items-start gap-2">
            <a href={botPath} target="_blank" rel="noreferrer" className={buttonClass()}>
              {t("Open the bot")}
            </a>
            <ActionButton action={actions.chat} label={t("I have pressed Start")} />
          </div>
        </Disclosure>
      )}
    </div>
  );
}
