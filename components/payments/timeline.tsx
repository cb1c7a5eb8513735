import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Card } from "@/components/ui/card";
import type { Language, Phrase } from "@/lib/language/language";
import { progressOf } from "@/lib/orders";
import type { Moment } from "@/lib/story";

const SENTENCES: Record<Exclude<Moment["type"], "returned">, Phrase> = {
  created: "The payment was created.",
  ordered: "The customer ordered from your payment link.",
  left: "The customer went to {provider} to pay.",
  asked: "We asked {provider} {count, plural, one {once} other {# times}}.",
  rechecked: "It was re-checked with {provider} {count, plural, one {once} other {# times}}.",
  received: "{amount} came in through {provider}.",
  fee: "{provider} charged a fee of {amount}.",
  taken_back: "{provider} took back {amount}.",
  never_came: "{provider} says that {amount} of what was marked as paid never came. It was taken out of the ledger.",
  shown_code: "The customer was shown a code from {provider}.",
  refund_started: "A refund of {amount} was started.",
  refund_failed: "The refund of {amount} did not go through.",
  refunded: "{amount} went back to the customer through {provider}.",
  refunded_by_hand: "{amount} was recorded as paid back to the customer.",
  accepted: "{by} accepted {amount} as payment in full.",
  marked_paid: "{by} marked {amount} as paid, by hand.",
  marked_not_paid: "{by} marked {amount} as not paid, by hand.",
  recorded_cash: "Recorded as cash by {by}: {amount}.",
  recorded_bank: "Recorded as a bank deposit by {by}: {amount}.",
  recorded_cheque: "Recorded as a cheque by {by}: {amount}.",
  undone: "Undone: recorded by mistake. {by} took {amount} out of the ledger.",
  canceled: "The payment was canceled.",
  expired: "Its time ran out.",
  reviewed: "It was marked as dealt with.",
  fulfillment: "The order was marked: {status}.",
};

const RETURNS: Record<string, Phrase> = {
  authentic: "The customer came back from {provider}.",
  gave_up: "The customer came back from {provider} with no word of payment.",
  credentials_missing: "The customer came back, but there were no credentials to check it with.",
};

const ANSWERS: Record<string, Phrase> = {
  paid: "It said that the customer had paid.",
  paid_and_refunded: "It said that the customer had paid, and that money had gone back.",
  unconfirmed: "It said paid, but had not confirmed the credit.",
  pending: "It said that the customer had not finished.",
  held: "It said that the money was stuck.",
  not_found: "It knew of no such payment yet.",
  failed: "It said that the customer had not paid.",
  unreachable: "It could not be reached.",
  credentials_refused: "It refused your credentials.",
  credentials_missing: "There were no credentials to ask with.",
  no_status_login: "There was no working status login to ask with.",
};

/** Money that moved, and what a person decided, stand out. */
const DOTS: Partial<Record<Moment["type"], string>> = {
  received: "bg-good",
  recorded_cash: "bg-good",
  recorded_bank: "bg-good",
  recorded_cheque: "bg-good",
  undone: "bg-warn",
  refunded: "bg-accent",
  refunded_by_hand: "bg-accent",
  taken_back: "bg-bad",
  never_came: "bg-bad",
  refund_failed: "bg-bad",
  accepted: "bg-warn",
  marked_paid: "bg-warn",
  marked_not_paid: "bg-warn",
};

interface Props {
  moments: Moment[];
  providers: Record<string, string>;
  isPickup: boolean;
}

function tell(t: Language, moment: Moment, { providers, isPickup }: Omit<Props, "moments">): string {
  const values = {
    ...("provider" in moment && { provider: providers[moment.provider] ?? moment.provider }),
    ...("amount" in moment && { amount: t.money(moment.amount) }),
    ...("by" in moment && { by: moment.by ?? t("Someone") }),
    ...("status" in moment && { status: t(progressOf({ status: moment.status, is_pickup: isPickup })) }),
    ...("count" in moment && { count: moment.count }),
  };
  if (moment.type === "returned")
    return t(
      RETURNS[moment.outcome] ?? "A browser came back with an answer that we could not verify, so we ignored it.",
      values,
    );
  const sentence = t(SENTENCES[moment.type], values);
  return "outcome" in moment
    ? `${sentence} ${t(ANSWERS[moment.outcome] ?? "We did not understand its answer.")}`
    : sentence;
}

export function Timeline({ moments, ...setting }: Props): ReactNode {
  const t = useLanguage();
  return (
    <Card title={t("What happened")}>
      <ol aria-label={t("What happened")}>
        {moments.map((moment, index) => {
          const [from, to] = [t.dateTime(moment.at), t.dateTime("until" in moment ? moment.until : moment.at)];
          return (
            <li
              key={index}
              className="relative pb-3 pl-6 before:absolute before:top-2.5 before:left-1 before:h-full before:border-l before:border-line last:pb-0 last:before:hidden"
            >
              <span
                className={`absolute top-1.5 left-0 size-2.25 rounded-full ring-4 ring-surface ${DOTS[moment.type] ?? "bg-edge"}`}
              />
              <p className={`wrap-anywhere ${DOTS[moment.type] ? "font-semibold" : ""}`}>{tell(t, moment, setting)}</p>
              <p className="text-xs text-muted tabular-nums">
                {from === to ? from : t("{from} to {to}", { from, to })}
              </p>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
