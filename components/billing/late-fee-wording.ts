import type { Language } from "@/lib/language/language";
import type { LateFeeRule } from "@/lib/schemas/invoice";

function chargeOf(t: Language, rule: LateFeeRule): string {
  if (rule.type === "flat") return t("{amount} once", { amount: t.money(rule.amount) });
  if (rule.type === "daily") return t("{amount} a day", { amount: t.money(rule.amount) });
  const { percent, every_days: days } = rule;
  return days
    ? t("{percent, number}% every {days, plural, one {day} other {# days}}", { percent, days })
    : t("{percent, number}% once", { percent });
}

/** "Rs 50 a day, after 3 days of grace, up to Rs 500" */
export function describeLateFee(t: Language, rule: LateFeeRule): string {
  return [
    chargeOf(t, rule),
    rule.grace_days && t("after {days, plural, one {# day} other {# days}} of grace", { days: rule.grace_days }),
    rule.cap && t("up to {amount}", { amount: t.money(rule.cap) }),
  ]
    .filter(Boolean)
    .join(", ");
}
