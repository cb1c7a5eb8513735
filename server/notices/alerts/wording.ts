// One alert, in words.

import { nameAction } from "@/lib/audit";
import { kathmanduDay } from "@/lib/dates";
import type { Language, Phrase } from "@/lib/language/language";
import type { AccessChange, AttentionAlert, MoneyAlert, SecurityAlert, Standing } from "@/lib/messages/alert";
import { CHANNEL_LABELS, PAUSE_WORDING } from "@/lib/messages/setup";
import { showDescription } from "@/lib/order-names";
import { isRecorded, METHOD_LABELS } from "@/lib/recorded-methods";
import { REVIEW_WORDING } from "@/lib/review-wording";
import { PROVIDER_LABELS } from "@/server/providers/registry";

/** Any alert but a summary, which is a message of its own. */
export type DigestAlert = MoneyAlert | AttentionAlert | SecurityAlert;

export interface Worded {
  /** What happened, as a sentence. */
  says: string;
  /** Which order, or in whose words. */
  about?: string;
  advice?: string;
  /** Below the merchant's dashboard. */
  page: string;
}

const RECEIVED: Record<Standing, Phrase> = {
  pays: "{amount} received through {provider}.",
  late: "{amount} received late through {provider}.",
  duplicate: "{amount} received through {provider}, for a payment that was already paid.",
  other_amount: "{amount} received through {provider}, which is not the amount asked for.",
  sent_back: "{amount} came through {provider} and went straight back, so it paid for nothing.",
};

const ACCESS: Record<AccessChange, { says: Phrase; page: string }> = {
  credentials: { says: "Live provider credentials were changed.", page: "/providers" },
  channel: { says: "The account that sends your SMS or Telegram messages was changed.", page: "/alerts" },
  key: { says: "A live key was made, changed or revoked.", page: "/keys" },
  team: { says: "The team or its roles were changed.", page: "/team" },
  second_factor: { says: "The team's rule on two-step sign-in was changed.", page: "/team" },
};

export function providerLabel(t: Language, name: string): string {
  if (isRecorded(name)) return t(METHOD_LABELS[name]);
  return PROVIDER_LABELS[name] ?? t("The provider");
}

function wordMoney(t: Language, alert: Extract<DigestAlert, { paymentId: string }>): Omit<Worded, "page"> {
  const values = { amount: t.money(alert.amount), provider: providerLabel(t, alert.provider) };
  switch (alert.type) {
    case "received":
      if (isRecorded(alert.provider)) return { says: t("{amount} was recorded as received: {provider}.", values) };
      return { says: t(RECEIVED[alert.standing], values) };
    case "returned":
      return { says: t("{amount} went back to the customer.", values) };
    case "undone":
      if (isRecorded(alert.provider))
        return { says: t("{amount} no longer counts as received: it was recorded by mistake.", values) };
      return { says: t("{amount} no longer counts as received: {provider} has not handed it over.", values) };
    case "paid":
      return { says: t("The {amount} that you were holding now pays its payment.", values) };
    case "refund_failed":
      return {
        says: t("{provider} refused a refund of {amount}.", values),
        advice: t("The customer has not been paid back. Try again, or pay it yourself."),
      };
    case "review": {
      const { says, advice } = REVIEW_WORDING[alert.reason];
      // An SMS has no room for advice, and this much it must say.
      const ask = alert.reason === "paid_twice" ? ` ${t("Give it back.")}` : "";
      return { says: t(says, values) + ask, advice: t(advice) };
    }
  }
}

export function wordAlert(t: Language, alert: DigestAlert): Worded {
  if ("paymentId" in alert)
    return { ...wordMoney(t, alert), about: showDescription(t, alert.about), page: `/payments/${alert.paymentId}` };
  switch (alert.type) {
    case "endpoint_disabled":
      return {
        says: t("Your webhook endpoint at {host} was disabled after failing.", { host: alert.host }),
        advice: t("Your site hears of no payment until you enable it again."),
        page: `/webhooks/${alert.endpointId}`,
      };
    case "credentials_refused": {
      const phrase = alert.isStatusLogin
        ? "{provider} refuses your status login, so a payment is missed if its customer does not come back."
        : "{provider} refuses your credentials, so shoppers cannot pay with it.";
      return { says: t(phrase, { provider: providerLabel(t, alert.provider) }), page: "/providers" };
    }
    case "credentials_expiring": {
      const phrase = alert.hasExpired
        ? "Your {provider} certificate ran out on {day}."
        : "Your {provider} certificate runs out on {day}.";
      const values = { provider: providerLabel(t, alert.provider), day: t.day(kathmanduDay(alert.expiresAt)) };
      return {
        says: t(phrase, values),
        advice: t("Get a new one from the provider, and save it."),
        page: "/providers",
      };
    }
    case "channel_paused":
      return {
        says: t(PAUSE_WORDING[alert.reason], { channel: t(CHANNEL_LABELS[alert.channel]) }),
        about: alert.detail,
        page: "/alerts",
      };
    case "channel_resumed":
      return {
        says: t("{channel} is no longer paused.", { channel: t(CHANNEL_LABELS[alert.channel]) }),
        page: "/alerts",
      };
    case "undeliverable":
      return {
        says: t(
          alert.mayHaveGone
            ? "An alert may not have reached {to} ({channel})."
            : "An alert did not reach {to} ({channel}).",
          {
            to: alert.to,
            channel: t(CHANNEL_LABELS[alert.channel]),
          },
        ),
        about: alert.detail,
        page: "/messages",
      };
    case "limit_reached":
      return {
        says: t("{channel} has reached its limit for the day. Messages to customers wait for the next.", {
          channel: t(CHANNEL_LABELS[alert.channel]),
        }),
        page: "/messages",
      };
    case "security":
      return {
        says: t(ACCESS[alert.change].says),
        about: t("{what}, by {actor}", {
          what: `${nameAction(t, alert.action)}: ${alert.subject}`,
          actor: alert.actor,
        }),
        advice: t("If you did not expect this, look into it now."),
        page: ACCESS[alert.change].page,
      };
  }
}
