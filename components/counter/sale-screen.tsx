"use client";

import { CircleAlert, CircleCheckBig } from "lucide-react";
import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Notice } from "@/components/ui/notice";
import { QrCode } from "@/components/ui/qr-code";
import type { CounterCode, Sale, SaleState } from "@/lib/counter";
import type { Phrase } from "@/lib/language/language";
import { paisa } from "@/lib/money";

const PANEL =
  "flex flex-1 flex-col items-center justify-center gap-3 rounded-2xl p-4 text-center sideways:gap-1.5 sideways:p-2";

const NOT_PAID: Record<Exclude<SaleState, "paid">, [headline: Phrase, advice: Phrase]> = {
  waiting: ["Not paid yet", "Its code can still be paid. If that happens, it shows in today's list."],
  unpaid: ["Not paid", "Its code can still be paid. If that happens, it shows in today's list."],
  held: [
    "Not confirmed yet",
    "The provider has not said that the money reached you. Ask the customer not to pay again.",
  ],
  other_amount: [
    "Another amount was paid",
    "The provider took {received}. An owner or admin can accept it or give it back.",
  ],
  marked_paid: ["Marked as paid", "Someone in the team marked it. The provider has not confirmed it."],
  refunded: ["Refunded", "The money has gone back to the customer."],
};

const UNANSWERED: [headline: Phrase, advice: Phrase] = [
  "No answer",
  "The provider is not answering, so this may be paid already. Do not ask the customer to pay again.",
];

function Code({ code, sale, merchantName }: { code: CounterCode; sale: Sale; merchantName: string }): ReactNode {
  const t = useLanguage();
  return (
    <div className={`${PANEL} relative border bg-surface sideways:pl-[calc(100dvh-7rem)]`}>
      <div>
        <p className="text-base text-muted wrap-anywhere">{t("Pay {merchant}", { merchant: merchantName })}</p>
        <p className="text-4xl font-semibold tabular-nums">{t.money(sale.amount)}</p>
      </div>
      <div className="w-full max-w-[min(26rem,max(44dvh,12rem))] sideways:absolute sideways:left-2 sideways:w-[calc(100dvh-8rem)] sideways:max-w-none">
        <QrCode value={code.payload} label={t("QR code for this payment")} size="100%" />
      </div>
      <p className="text-base font-medium">
        {code.kind === "provider"
          ? t("Scan with a bank's or wallet's app")
          : t("Scan with the phone's camera, not a bank's app")}
      </p>
      {sale.isUnanswered ? (
        <Notice tone="warn">{t(UNANSWERED[1])}</Notice>
      ) : (
        <p className="text-muted">{t("Waiting for the payment. If a try fails, scan again.")}</p>
      )}
      {code.simulatorUrl && (
        <a className="link" href={code.simulatorUrl} target="_blank" rel="noreferrer">
          {t("Pay it in the simulator")}
        </a>
      )}
    </div>
  );
}

function Paid({ sale, isTest, isLookingBack }: Omit<Props, "merchantName">): ReactNode {
  const t = useLanguage();
  const kept = paisa(sale.received - sale.toReturn);
  return (
    <div
      className={`${PANEL} ${isLookingBack ? "border bg-surface" : isTest ? "bg-test text-test-ink" : "bg-paid text-white"}`}
    >
      {isLookingBack ? (
        <p className="text-xl font-semibold">{t("An earlier sale, of {time}", { time: t.clock(sale.created_at) })}</p>
      ) : (
        <CircleCheckBig size={96} aria-hidden className="sideways:size-14" />
      )}
      <h2 className="text-4xl leading-tight font-bold text-balance tabular-nums wrap-anywhere sm:text-5xl">
        {t("Paid {amount}", { amount: t.money(kept).replace(" ", "\u00a0") })}
      </h2>
      <p className="text-lg">
        {[sale.provider, sale.paid_at && t.clock(sale.paid_at, "second")].filter(Boolean).join(" · ")}
      </p>
      {isTest && <p className="text-lg font-semibold">{t("Test mode. No real money moves.")}</p>}
      {sale.toReturn > 0 && (
        <p className="rounded-lg bg-surface p-3 text-base font-medium text-ink">
          {t("The customer paid {amount} too much. An owner or admin can give it back.", {
            amount: t.money(sale.toReturn),
          })}
        </p>
      )}
    </div>
  );
}

interface Props {
  sale: Sale & { code: CounterCode | null };
  merchantName: string;
  isTest: boolean;
  /** It was already paid when it was opened, so it must not look like the customer who is standing here. */
  isLookingBack: boolean;
}

export function SaleScreen({ sale, merchantName, isTest, isLookingBack }: Props): ReactNode {
  const t = useLanguage();
  if (sale.state === "paid") return <Paid sale={sale} isTest={isTest} isLookingBack={isLookingBack} />;
  if (sale.code) return <Code code={sale.code} sale={sale} merchantName={merchantName} />;
  const [headline, advice] = sale.isUnanswered ? UNANSWERED : NOT_PAID[sale.state];
  return (
    <div className={`${PANEL} border bg-surface`}>
      <CircleAlert size={56} aria-hidden className="text-warn sideways:size-10" />
      <h2 className="text-3xl font-semibold">{t(headline)}</h2>
      <p className="text-lg tabular-nums">
        {t("Asked for {amount} at {time}", { amount: t.money(sale.amount), time: t.clock(sale.created_at) })}
      </p>
      <p className="max-w-xs text-base text-muted sideways:max-w-lg">
        {t(advice, { received: t.money(sale.received) })}
      </p>
    </div>
  );
}
