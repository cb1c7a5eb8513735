"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { useLanguage } from "#language";
import { ActionForm, type Question } from "@/components/ui/action-form";
import { Card } from "@/components/ui/card";
import { DateField } from "@/components/ui/date-field";
import { Checkbox, SelectField, TextArea } from "@/components/ui/field";
import type { FormAction, FormState } from "@/lib/form-state";
import { type Priced, priceLines } from "@/lib/invoice-lines";
import { paisa } from "@/lib/money";
import { spellDay } from "@/lib/month-grid";
import { formatMonth, monthKey, placeOf } from "@/lib/months";
import { check } from "@/lib/parse";
import { groupInvoiceForm } from "@/lib/schemas/billing-forms";
import type { GroupSummary } from "@/lib/schemas/customer";
import type { Invoice } from "@/lib/schemas/invoice";
import { LateFeeFields } from "./late-fee-fields";
import { LineFields } from "./line-fields";
import { OnceField } from "./once-field";
import { filledIn, priceTyped } from "./typed-total";

/** The months that are offered on each side of this one. */
const MONTHS_AROUND = 12;

type Subject = { customerId: string } | { group: GroupSummary } | { draft: Invoice };

interface Props {
  action: FormAction;
  subject: Subject;
  today: string;
  /** For `OnceField`. A change to a draft needs none. */
  seed?: string;
}

function valuesOf(subject: Subject): Record<string, string> {
  if ("draft" in subject) return { id: subject.draft.id };
  return "group" in subject ? { group: subject.group.name } : { customer_id: subject.customerId };
}

function complaintsAbout(typed: FormData): FormState["complaints"] {
  const result = check(groupInvoiceForm, filledIn(typed));
  if ("value" in result) return undefined;
  return Object.fromEntries(result.problems.map(({ field, complaint }) => [field, complaint]));
}

export function InvoiceForm({ action, subject, today, seed }: Props): ReactNode {
  const t = useLanguage();
  const saved = "draft" in subject ? subject.draft : undefined;
  const [priced, setPriced] = useState<Priced | null>(saved ?? priceLines([]));
  const [isDraft, setDraft] = useState(false);
  const now = placeOf("bs", today).month;
  const month = saved?.billing_month ?? monthKey(now);
  const nearby = Array.from({ length: 2 * MONTHS_AROUND + 1 }, (_, index) => monthKey(now - MONTHS_AROUND + index));

  function follow({ currentTarget }: FormEvent<HTMLElement>): void {
    const typed = new FormData(currentTarget.querySelector("form") ?? undefined);
    setPriced(priceTyped(typed));
    setDraft(typed.has("draft"));
  }
  function askFor({ name, customers: count }: GroupSummary, typed?: FormData): Question {
    const each = typed && priceTyped(typed)?.total_amount;
    const sum = each
      ? t("{each} each, and {sum} in all.", { each: t.money(each), sum: t.money(paisa(each * count)) })
      : "";
    return {
      question: t("Bill {count, plural, one {# customer} other {# customers}} in {group}?", { count, group: name }),
      explanation: `${sum} ${t("An issued invoice cannot be changed, only voided.")}`,
      confirm: t("Yes, issue them"),
    };
  }
  const submit = saved || isDraft ? t("Save draft") : "group" in subject ? t("Issue invoices") : t("Issue invoice");
  return (
    <Card>
      <div onInput={follow}>
        <ActionForm
          action={action}
          values={valuesOf(subject)}
          submit={submit}
          {...("group" in subject && { check: complaintsAbout, ask: (typed) => askFor(subject.group, typed) })}
        >
          {seed && <OnceField seed={seed} />}
          <div className="grid gap-4 sm:grid-cols-2">
            <SelectField
              name="billing_month"
              label={t("For the month of")}
              defaultValue={month}
              options={[...new Set([...nearby, month])].map((key) => [key, formatMonth(key, t.locale)])}
            />
            <DateField
              name="due_date"
              label={t("Due date")}
              help={t("If empty, seven days after it is issued.")}
              defaultValue={
                saved?.due_date ? spellDay(t.locale === "ne" ? "bs" : "ad", saved.due_date, t.locale) : undefined
              }
              today={today}
            />
          </div>
          <LineFields saved={saved?.lines} priced={priced} />
          <LateFeeFields name="late_fee_rule" saved={saved?.late_fee_rule} />
          <TextArea name="memo" label={t("Note to the payer")} rows={2} defaultValue={saved?.memo ?? undefined} />
          {"customerId" in subject && <Checkbox name="draft" label={t("Keep it as a draft, to issue later")} />}
        </ActionForm>
      </div>
    </Card>
  );
}
