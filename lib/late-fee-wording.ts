import type { Language } from "./language/language";
import type { LateFeeRule } from "./schemas/invoice";

function chargeOf(t: Language, rule: LateFeeRule): string {
  if (rule.type === "flat") return t("Paying late costs {amount}, once.", { amount: t.money(rule.amount) });
  if (rule.type === "daily") return t("Paying late costs {amount} a day.", { amount: t.money(rule.amount) });
  const percent = t.count(rule.percent);
  return rule.every_days
    ? t("Paying late costs {percent}% of what is unpaid, every {days, plural, one {day} other {# days}}.", {
        percent,
        days: rule.every_days,
      })
    : t("Paying late costs {percent}% of what is unpaid, once.", { percent });
}

/** A late fee's rule in whole sentences. */
export function explainLateFee(t: Language, rule: LateFeeRule): string {
  const { grace_days: days, cap } = rule;
  return [
    chargeOf(t, rule),
    days && t("There is no charge for {days, plural, one {# day} other {# days}} after the due day.", { days }),
    cap && t("It never comes to more than {cap}.", { cap: t.money(cap) }),
  ]
    .filter(Boolean)
    .join(" ");
}
