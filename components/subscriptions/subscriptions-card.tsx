import type { ReactNode } from "react";
import { useLanguage } from "#language";
import { priceLine } from "@/components/plans/wording";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { kathmanduDay } from "@/lib/dates";
import { dayWithBs } from "@/lib/day-wording";
import { randomText } from "@/lib/ids";
import type { Language } from "@/lib/language/language";
import type { Customer } from "@/lib/schemas/customer";
import type { Plan, Subscription } from "@/lib/schemas/subscription";
import { StartForm } from "./start-form";
import { SubscriptionBadge } from "./subscription-badge";
import { type SubscriptionActions, SubscriptionControls } from "./subscription-controls";
import { discountOf } from "./wording";

interface Props {
  customer: Customer;
  subscriptions: Subscription[];
  /** By id, for those that end with their period. */
  lastDays: Map<string, string>;
  /** All of them, also those that are archived. */
  plans: Plan[];
  today: string;
  basePath: string;
  /** Null for a member who may only look. */
  actions: SubscriptionActions | null;
}

function factsOf(t: Language, subscription: Subscription, plans: Plan[], lastDay?: string): [string, ReactNode][] {
  const { status, start_date, trial_end, discount, paid_through, next_invoice_date, canceled_at } = subscription;
  const next = next_invoice_date && dayWithBs(t, next_invoice_date);
  const off = discount && !canceled_at && discountOf(t, discount);
  const ending = lastDay ? t("After {day}", { day: dayWithBs(t, lastDay) }) : t("At the end of this period");
  return [
    [t("Start day"), dayWithBs(t, start_date)],
    [t("Trial ends"), status === "trialing" && trial_end && dayWithBs(t, trial_end)],
    [t("Paid through"), paid_through && dayWithBs(t, paid_through)],
    [t("Next invoice"), next && subscription.provisional ? t("{day} (provisional)", { day: next }) : next],
    [t("Next plan"), plans.find(({ id }) => id === subscription.next_plan_id)?.name],
    [
      t("Discount"),
      off && discount.periods
        ? t("{off}, for {count, plural, one {# more period} other {# more periods}}", { off, count: discount.periods })
        : off,
    ],
    [
      t("When it ends"),
      canceled_at ? dayWithBs(t, kathmanduDay(canceled_at)) : subscription.cancel_at_period_end && ending,
    ],
  ];
}

/** One customer's subscriptions. */
export function SubscriptionsCard({
  customer,
  subscriptions,
  lastDays,
  plans,
  today,
  basePath,
  actions,
}: Props): ReactNode {
  const t = useLanguage();
  const offered = plans.filter(({ archived }) => !archived);
  return (
    <Card title={t("Subscriptions")} flush>
      <div className="divide-y *:p-4">
        {subscriptions.length === 0 && <p className="text-muted">{t("This customer is on no plan.")}</p>}
        {subscriptions.map((subscription) => {
          const plan = plans.find(({ id }) => id === subscription.plan_id);
          return (
            plan && (
              <div key={subscription.id} className="flex flex-col gap-3">
                <div>
                  <h3 className="flex flex-wrap items-center gap-2 font-medium wrap-anywhere">
                    <Link className="link" href={`${basePath}/plans/${plan.id}`}>
                      {plan.name}
                    </Link>
                    <SubscriptionBadge status={subscription.status} />
                  </h3>
                  <p className="text-muted">{priceLine(t, plan)}</p>
                </div>
                <Facts rows={factsOf(t, subscription, plans, lastDays.get(subscription.id))} />
                {actions && subscription.status !== "canceled" && (
                  <SubscriptionControls {...{ subscription, plan, plans, actions }} />
                )}
              </div>
            )
          );
        })}
        {actions && !customer.archived && (
          <div>
            {offered.length > 0 ? (
              <Disclosure label={t("Start a subscription")}>
                <StartForm
                  customerId={customer.id}
                  plans={offered}
                  today={today}
                  once={randomText(24)}
                  action={actions.start}
                />
              </Disclosure>
            ) : (
              <Link className="link" href={`${basePath}/plans/new`}>
                {t("New plan")}
              </Link>
            )}
          </div>
        )}
      </div>
    </Card>
  );
}
