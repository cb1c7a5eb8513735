import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { SmsPreview } from "@/components/messages/sms-preview";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";

interface Props {
  hasSms: boolean;
  hasMail: boolean;
  isTest: boolean;
  /** A reminder by SMS, in each language. */
  samples: string[];
  basePath: string;
}

/** How reminders reach customers, and what one costs. */
export function Channels({ hasSms, hasMail, isTest, samples, basePath }: Props): ReactNode {
  const t = useLanguage();
  const state = (isReady: boolean): ReactNode => (
    <Badge tone={isReady ? "good" : "quiet"}>{isReady ? t("Ready to send") : t("Not set up")}</Badge>
  );
  const link = (page: string) => (words: ReactNode) => (
    <Link className="link" href={basePath + page}>
      {words}
    </Link>
  );
  return (
    <div className="flex min-w-0 flex-col gap-4">
      <Card title={t("How they are sent")}>
        <p className="text-muted">{t("By email if the customer has an address, and otherwise by SMS.")}</p>
        <Facts
          rows={[
            [t("SMS account"), state(hasSms)],
            [t("Mail server"), state(hasMail)],
          ]}
        />
        {!hasSms && (
          <p>
            {t.rich(
              "Add an SMS account under <alerts>Alerts</alerts>. Until then, <dues>Dues</dues> has a WhatsApp and a Viber button for each customer who owes.",
              { alerts: link("/alerts"), dues: link("/dues") },
            )}
          </p>
        )}
        {isTest && (
          <Notice tone="info">
            {t.rich("Test mode sends nothing. What it would have sent is under <log>Messages</log>.", {
              log: link("/messages"),
            })}
          </Notice>
        )}
      </Card>
      <Card title={t("What a reminder by SMS costs")}>
        {samples.map((text) => (
          <SmsPreview key={text} text={text} />
        ))}
      </Card>
    </div>
  );
}
