import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { showDescription } from "@/lib/order-names";
import { formatSignedRupees } from "@/lib/signed-rupees";
import type { ShownFinding } from "@/lib/statements";

interface Props {
  finding: ShownFinding;
  provider: string;
  basePath: string;
  /** Its buttons. */
  children: ReactNode;
}

/** Links to our side of a line, or to what it may be. */
function OurSide({ finding, provider, basePath }: Omit<Props, "children">): ReactNode {
  const t = useLanguage();
  const { payment_id, suggested_payment_id, suggestion, pooled_day, suggested_day } = finding;
  const ledger = (day: string): string => `/ledger?${new URLSearchParams({ provider, from: day, to: day })}`;
  const link = (page: string, label: string): ReactNode => (
    <Link href={basePath + page} className="link block w-fit py-0.5">
      {label}
    </Link>
  );
  return (
    <>
      {payment_id && link(`/payments/${payment_id}`, t("See the payment"))}
      {pooled_day && link(ledger(pooled_day), t("Set against the net of {day}", { day: t.day(pooled_day) }))}
      {suggested_payment_id &&
        suggestion &&
        link(
          `/payments/${suggested_payment_id}`,
          t("Suggested: {payment}, {time}", {
            payment: showDescription(t, suggestion.name) || t("No name"),
            time: t.dateTime(suggestion.time),
          }),
        )}
      {suggested_day && link(ledger(suggested_day), t("Suggested: the net of {day}", { day: t.day(suggested_day) }))}
    </>
  );
}

export function FindingRow({ finding, provider, basePath, children }: Props): ReactNode {
  const t = useLanguage();
  const { verdict, row, day, provider_reference, description, amount, ledger_amount, fee, ledger_fee, note } = finding;
  const where = [day && t.day(day), row !== null && t("Row {row, number}", { row })];
  return (
    <li className="grid gap-x-6 gap-y-2 px-4 py-3 has-[>div:last-child:empty]:gap-y-0 lg:grid-cols-[minmax(0,1fr)_16rem]">
      <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4">
        <div className="wrap-anywhere">
          <p className="font-medium">{provider_reference ?? description ?? t("No reference")}</p>
          <p className="text-xs text-muted">
            {[...where, provider_reference && description].filter(Boolean).join(" · ")}
          </p>
          {finding.isByHand && <Badge tone="quiet">{t("By hand")}</Badge>}
          {finding.isUnpaid && (
            <p className="mt-1">
              {finding.can_confirm
                ? t("This names an unpaid attempt. The provider could not be asked about it.")
                : t("This names an unpaid attempt. The provider was asked, and does not report it as paid.")}
            </p>
          )}
          <OurSide {...{ finding, provider, basePath }} />
        </div>
        <div className="text-right text-xs text-muted tabular-nums">
          <p className="text-sm font-medium text-ink">{t.money(amount)}</p>
          {verdict === "amount_differs" && ledger_amount !== null && (
            <>
              <p>{t("Our books: {amount}", { amount: formatSignedRupees(t, ledger_amount) })}</p>
              <p className="font-medium text-bad">
                {t("Difference: {amount}", { amount: formatSignedRupees(t, amount - ledger_amount) })}
              </p>
            </>
          )}
          {fee !== null && <p>{t("Fee: {amount}", { amount: t.money(fee) })}</p>}
          {verdict === "amount_differs" && fee !== null && fee > (ledger_fee ?? 0) && (
            <p>{t("This fee was not recorded.")}</p>
          )}
          {fee !== null && ledger_fee !== null && ledger_fee !== fee && (
            <p>{t("Fee in our books: {amount}", { amount: t.money(ledger_fee) })}</p>
          )}
        </div>
        {note !== null && (
          <p className="col-span-2 mt-1 wrap-anywhere">
            <Badge tone="good">{t("Explained")}</Badge> {note}
          </p>
        )}
      </div>
      {children}
    </li>
  );
}
