import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import { Id } from "@/components/ui/copy";
import { Disclosure } from "@/components/ui/disclosure";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { LoggedMessage } from "@/lib/messages/log";
import { CHANNEL_LABELS } from "@/lib/messages/setup";
import { Bubble, SmsPreview } from "./sms-preview";
import { MESSAGE_STATUSES } from "./wording";

const PAYMENTS_LINKED = 10;

interface Props {
  message: LoggedMessage;
  /** An email's. */
  html: string | null;
  basePath: string;
}

function Preview({ message: { channel, subject, text }, html }: Omit<Props, "basePath">): ReactNode {
  const t = useLanguage();
  if (channel === "sms") return <SmsPreview text={text} />;
  if (!html) {
    return (
      <Bubble>
        {channel === "push" && <strong className="block font-semibold">{subject}</strong>}
        {text}
      </Bubble>
    );
  }
  return (
    <>
      <iframe title={subject} srcDoc={html} sandbox="" className="-mx-4 -mt-4 h-[36rem] w-[calc(100%+2rem)] border-b" />
      <Disclosure label={t("As plain text")}>
        <p className="whitespace-pre-wrap wrap-anywhere">{text}</p>
      </Disclosure>
    </>
  );
}

export function MessageDetail({ message, html, basePath }: Props): ReactNode {
  const t = useLanguage();
  const { means, tone } = MESSAGE_STATUSES[message.status];
  const { error, payment_ids, next_try_at, accepted_at } = message;
  const payments = payment_ids.slice(0, PAYMENTS_LINKED).map((id) => (
    <Link key={id} href={`${basePath}/payments/${id}`} className="link block min-h-6 truncate">
      {id}
    </Link>
  ));
  return (
    <>
      {(means || error) && (
        <Notice tone={tone}>{[means && t(means), error && t.error(error)].filter(Boolean).join(" ")}</Notice>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Card title={t("How it looks")}>
          <Preview message={message} html={html} />
        </Card>
        <Card>
          <Facts
            rows={[
              [t("Channel"), t(CHANNEL_LABELS[message.channel])],
              [t("Sent to"), message.to],
              [t("Created"), t.dateTime(message.created_at, "second")],
              [t("Accepted"), accepted_at && t.dateTime(accepted_at, "second")],
              [t("Tries"), message.tries > 1 && t.count(message.tries)],
              [t("Next try"), next_try_at && t.dateTime(next_try_at, "second")],
              [t("Payments"), payments.length > 0 && payments],
              [t("ID"), <Id key="id" value={message.id} />],
            ]}
          />
        </Card>
      </div>
    </>
  );
}
