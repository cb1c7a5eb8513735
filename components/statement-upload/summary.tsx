"use client";

import type { FormEvent, ReactNode } from "react";
import { useLanguage } from "#language";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DateField } from "@/components/ui/date-field";
import { Facts } from "@/components/ui/facts";
import { Feedback, FormStateContext } from "@/components/ui/form-parts";
import { Notice } from "@/components/ui/notice";
import type { FormState } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";
import { isReadable, type LeftOut, type StatementPreview } from "@/lib/statement-upload";
import { spellForTyping } from "@/lib/typed-day";

const LEFT_OUT: [LeftOut, Phrase][] = [
  ["paid_out", "{count, number} of money paid out"],
  ["not_moved", "{count, number} failed, canceled or pending"],
  ["zero", "{count, number} with no amount"],
  ["other", "{count, number} of totals, balances or notes"],
];

interface Props {
  preview: StatementPreview;
  state: FormState;
  today: string;
  isPending: boolean;
  onUpload(period: FormData): void;
}

export function Summary({ preview, state, today, isPending, onUpload }: Props): ReactNode {
  const t = useLanguage();
  const { rows, sum, fees, leftOut, period } = preview;
  const labels = new Map<string, string>();
  const reasons = LEFT_OUT.filter(([why]) => leftOut[why] > 0).map(([why, phrase]) => (
    <p key={why}>{t(phrase, { count: leftOut[why] })}</p>
  ));
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onUpload(new FormData(event.currentTarget));
  }

  return (
    <Card title={t("What will be uploaded")}>
      <Facts
        rows={[
          [t("Rows of money received"), t.count(rows)],
          [t("Their sum"), t.money(sum)],
          [t("Rows left out"), reasons.length > 0 ? reasons : t("None")],
        ]}
      />
      <form onSubmit={submit} className="flex flex-col gap-4">
        <div key={`${period?.from} ${period?.to}`} className="grid max-w-xl gap-3 sm:grid-cols-2">
          <FormStateContext value={{ complaints: state.complaints, labels }}>
            <DateField
              name="from"
              label={t("First day that it covers")}
              today={today}
              defaultValue={period ? spellForTyping(period.from, t.locale) : ""}
            />
            <DateField
              name="to"
              label={t("Last day that it covers")}
              today={today}
              defaultValue={period ? spellForTyping(period.to, t.locale) : ""}
            />
          </FormStateContext>
        </div>
        <p className="text-muted">{t("A payment of these days that the file lacks is shown as a difference.")}</p>
        {fees > 0 ? (
          <Notice tone="warn">
            {t(
              "Fees of up to {fees} will go into the ledger for good: those of the rows that match a payment, unless they are there already. If that column is not the provider's fee, set Fee to None.",
              { fees: t.money(fees) },
            )}
          </Notice>
        ) : (
          <p className="text-muted">{t("No fees from this file will go into the ledger.")}</p>
        )}
        <Feedback state={state} labels={labels} />
        {isReadable(preview) ? (
          <Button type="submit" look="primary" className="self-start" disabled={isPending}>
            {t("Upload")}
          </Button>
        ) : (
          <Notice tone="warn">{t("Answer the questions above before you upload.")}</Notice>
        )}
      </form>
    </Card>
  );
}
