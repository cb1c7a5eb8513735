import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { ButtonLink, buttonClass } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { chatLinks } from "@/lib/chat-links";
import { kathmanduDay } from "@/lib/dates";
import { dayWithBs } from "@/lib/day-wording";
import { type Debtor, describeCustomer, type Silence } from "@/lib/dues";
import { SILENCES } from "./silence-wording";

interface Props {
  debtor: Debtor;
  /** For a chat, in the debtor's language. */
  message: string;
  silence?: Silence | null;
  month: string;
  basePath: string;
  /** The query of the page to come back to after recording a payment. Null for a member who may not record one. */
  comeBackTo: string | null;
}

export function DebtorRow({ debtor, message, silence, month, basePath, comeBackTo }: Props): ReactNode {
  const t = useLanguage();
  const { id, name, due, amount_due, daysLate, remindedAt, invoices } = debtor;
  const [only] = invoices.length === 1 ? invoices : [];
  const recording = new URLSearchParams({ ...(only ? { invoice: only.id } : { month }), dues: comeBackTo ?? "" });
  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-2 border-b px-4 py-2.5 last:border-0 lg:grid-cols-[minmax(0,1fr)_auto_auto]">
      <div>
        <p className="truncate">
          <Link id={id} href={`${basePath}/customers/${id}`} className="font-medium hover:underline">
            {name}
          </Link>
          <span className="ml-2 text-muted max-sm:ml-0 max-sm:block max-sm:truncate">
            {describeCustomer(t, debtor)}
          </span>
        </p>
        <p className="text-xs text-muted">
          {remindedAt ? t("Reminded on {day}", { day: t.day(kathmanduDay(remindedAt)) }) : t("Not reminded yet")}
        </p>
        {silence && <p className="text-xs text-warn">{t(SILENCES[silence])}</p>}
      </div>
      <div className="text-right tabular-nums max-lg:self-start">
        <p className="font-semibold">{t.money(due)}</p>
        <p className="flex text-xs text-muted max-sm:flex-col sm:flex-row-reverse sm:gap-x-4">
          {daysLate > 0 ? (
            <span className="text-bad">
              {t("{count, plural, one {# day} other {# days}} late", { count: daysLate })}
            </span>
          ) : (
            <span className="max-sm:max-w-32 max-sm:self-end">
              {t("Due on {day}", { day: dayWithBs(t, debtor.dueDate) })}
            </span>
          )}
          {amount_due > due && <span>{t("{amount} in all", { amount: t.money(amount_due) })}</span>}
        </p>
      </div>
      <div className="flex flex-wrap gap-2 max-lg:col-span-2 max-sm:*:grow max-sm:*:px-2">
        {chatLinks(message, debtor.portal_url, debtor.phone).map(([app, href]) => (
          <a key={app} href={href} target="_blank" rel="noreferrer" aria-describedby={id} className={buttonClass()}>
            {app}
          </a>
        ))}
        {comeBackTo !== null && (
          <ButtonLink href={`${basePath}/customers/${id}/record?${recording}`} aria-describedby={id}>
            {t("Record payment")}
          </ButtonLink>
        )}
      </div>
    </li>
  );
}
