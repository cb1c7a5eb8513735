import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SmsPreview } from "@/components/messages/sms-preview";
import { ChannelIcon } from "@/components/messages/wording";
import { ActionButton, ConfirmButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import type { FormAction } from "@/lib/form-state";
import type { Recipient } from "@/lib/messages/setup";
import { asDialled } from "@/lib/phone";
import { TopicChoices } from "./topic-choices";

interface Shared {
  mayChange: boolean;
  hasMail: boolean;
  /** The text of a test by SMS. */
  testSms: string;
  actions: Record<"choose" | "test" | "ask" | "remove", FormAction>;
}

function Row({ recipient, mayChange, hasMail, testSms, actions }: Shared & { recipient: Recipient }): ReactNode {
  const t = useLanguage();
  const { id, channel, address, label, topics, isConfirmed, isFixed } = recipient;
  const name = label ?? (channel === "sms" ? asDialled(address) : address);
  const isKept = channel === "email" && !hasMail;
  const isWaiting = !isConfirmed && !isKept;
  const test = { action: actions.test, values: { id }, label: t("Send a test") };
  return (
    <li className="flex flex-col gap-2 border-b p-4 last:border-0">
      <h3 className="flex flex-wrap items-center gap-2 font-medium wrap-anywhere">
        <span className="flex items-center gap-2">
          <ChannelIcon channel={channel} />
          {name}
        </span>
        {isWaiting && <Badge tone="warn">{t("Not confirmed")}</Badge>}
        {isKept && <Badge tone="quiet">{t("No mail server")}</Badge>}
      </h3>
      <TopicChoices id={id} name={name} topics={topics} action={actions.choose} isLocked={!mayChange} />
      {isFixed && (
        <p className="text-xs text-muted">{t("Owners always hear when live credentials, keys or roles change.")}</p>
      )}
      {mayChange && (
        <div className="flex flex-wrap items-start gap-2">
          {isWaiting && <ActionButton action={actions.ask} values={{ id }} label={t("Send the link to confirm")} />}
          {!isWaiting && channel !== "sms" && <ActionButton {...test} />}
          {!isWaiting && channel === "sms" && (
            <ConfirmButton {...test} question={t("Send this SMS?")} fields={<SmsPreview text={testSms} />}>
              {name}
            </ConfirmButton>
          )}
          {!isFixed && (
            <ConfirmButton
              action={actions.remove}
              values={{ id }}
              label={t("Remove")}
              question={t("Stop alerts to {name}?", { name })}
            >
              {t("You can add it again later.")}
            </ConfirmButton>
          )}
        </div>
      )}
    </li>
  );
}

export function RecipientList({ recipients, ...shared }: Shared & { recipients: Recipient[] }): ReactNode {
  return (
    <ul>
      {recipients.map((recipient) => (
        <Row key={recipient.id} recipient={recipient} {...shared} />
      ))}
    </ul>
  );
}
