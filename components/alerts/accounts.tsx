// The merchant's own accounts at gateways. A saved credential is never shown again.
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SmsPreview } from "@/components/messages/sms-preview";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { PasswordAgain } from "@/components/ui/password-again";
import type { FormAction } from "@/lib/form-state";
import type { GatewaySetup } from "@/lib/messages/setup";

interface Props {
  /** Of one kind. The merchant has an account at one of them at most. */
  gateways: GatewaySetup[];
  actions: Record<"save" | "check" | "remove", FormAction>;
}

interface CardProps extends Props {
  title: string;
  lead: string;
  moreFields?: ReactNode;
  /** Shown once there is an account. */
  children?: ReactNode;
}

function AccountCard({ title, lead, gateways, actions, moreFields, children }: CardProps): ReactNode {
  const t = useLanguage();
  const saved = gateways.find(({ savedAt }) => savedAt);
  return (
    <Card title={title} aside={saved && <Badge tone="good">{saved.label}</Badge>}>
      <p className="text-muted">{saved?.savedAt ? t("Saved on {time}.", { time: t.dateTime(saved.savedAt) }) : lead}</p>
      {saved && (
        <div className="flex flex-wrap items-start gap-2">
          <ActionButton action={actions.check} values={{ channel: saved.kind }} label={t("Check the account")} />
          <ConfirmButton
            action={actions.remove}
            values={{ channel: saved.kind }}
            label={t("Remove")}
            question={t("Remove the {gateway} account?", { gateway: saved.label })}
          >
            {t("Its credentials are erased, and everyone's alerts by it stop.")}
          </ConfirmButton>
        </div>
      )}
      <div className="flex flex-col gap-2">
        {saved && children}
        {gateways.map(({ name, label, fields, savedAt }) => (
          <Disclosure
            key={name}
            label={
              savedAt
                ? t("Replace its credentials")
                : t(saved ? "Use {gateway} instead" : "Connect {gateway}", { gateway: label })
            }
          >
            <ActionForm action={actions.save} values={{ gateway: name }} submit={t("Save")}>
              {fields.map((field) => (
                <Field
                  key={field.name}
                  name={field.name}
                  label={t(field.label)}
                  type={field.isSecret ? "password" : "text"}
                  autoComplete={field.isSecret ? "new-password" : "off"}
                  required
                />
              ))}
              {moreFields}
              <PasswordAgain />
            </ActionForm>
          </Disclosure>
        ))}
      </div>
    </Card>
  );
}

export function SmsAccount({
  testSms,
  ...props
}: Props & { testSms: string; actions: { test: FormAction } }): ReactNode {
  const t = useLanguage();
  return (
    <AccountCard
      title={t("SMS")}
      lead={t("SMS goes through your own account at a gateway, and uses its credit.")}
      {...props}
    >
      <Disclosure label={t("Send a test")}>
        <ActionForm action={props.actions.test} submit={t("Send this SMS")} look="plain">
          <Field name="mobile" label={t("Mobile number")} type="tel" required />
          <SmsPreview text={testSms} />
        </ActionForm>
      </Disclosure>
    </AccountCard>
  );
}

export function TelegramAccount(props: Props): ReactNode {
  const t = useLanguage();
  return (
    <AccountCard
      title={t("Telegram")}
      lead={t(
        "Make a bot with @BotFather in Telegram, and save its token here. Each of you can then add your own chat.",
      )}
      moreFields={
        <Field
          name="chat_id"
          label={t("Group's chat ID")}
          help={t("Optional. The bot must be in that group.")}
          autoComplete="off"
        />
      }
      {...props}
    />
  );
}
