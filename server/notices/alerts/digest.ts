// Any number of alerts as one message. Its subject alone has what needs attention, first, and exact totals.

import type { Language, Phrase } from "@/lib/language/language";
import type { MoneyAlert } from "@/lib/messages/alert";
import type { Block, Content } from "@/lib/messages/content";
import { paisa } from "@/lib/money";
import { type DigestAlert, type Worded, wordAlert } from "./wording";

/** Beyond these, a line says how many more there are. */
const MAX_LINES = 1000;

type Group = "attention" | "security" | "mended" | "money";

const HEADINGS: [Group, Phrase][] = [
  ["attention", "Needs attention"],
  ["security", "Changes to access"],
  ["mended", "Working again"],
  ["money", "Payments"],
];

export interface MessageContext {
  t: Language;
  business: string;
  /** The URL of the merchant's dashboard in this mode. */
  dashboard: string;
}

function groupOf({ type }: DigestAlert): Group {
  if (type === "received" || type === "returned" || type === "undone" || type === "paid") return "money";
  if (type === "channel_resumed") return "mended";
  return type === "security" ? "security" : "attention";
}

function totalsOf(t: Language, alerts: DigestAlert[]): string[] {
  const sentence = (type: MoneyAlert["type"], phrase: Phrase): string[] => {
    const amounts = alerts.flatMap((alert) => (alert.type === type ? [alert.amount] : []));
    const total = t.money(paisa(amounts.reduce((sum, amount) => sum + amount, 0)));
    return amounts.length > 0 ? [t(phrase, { count: amounts.length, total })] : [];
  };
  return [
    ...sentence("received", "{count, plural, one {{total} received.} other {# payments received, {total} in all.}}"),
    ...sentence("returned", "{total} went back."),
    ...sentence("undone", "{total} no longer counts as received."),
    ...sentence("paid", "{count, plural, one {# held payment is now paid.} other {# held payments are now paid.}}"),
  ];
}

function subjectOf(t: Language, groups: Partial<Record<Group, DigestAlert[]>>): string {
  const { attention = [], security = [], mended = [], money = [] } = groups;
  const lead = ([first, ...more]: DigestAlert[], phrase: Phrase): string[] => [
    ...(first ? [t(phrase, { what: wordAlert(t, first).says })] : []),
    ...(more.length > 0 ? [t("And {count, number} more.", { count: more.length })] : []),
  ];
  // What stops shoppers from paying is named first, then what concerns a payment.
  const rank = (alert: DigestAlert): number =>
    alert.type === "credentials_refused" ? 0 : "paymentId" in alert ? 1 : 2;
  const urgent = [
    ...lead(
      attention.toSorted((a, b) => rank(a) - rank(b)),
      "Needs attention: {what}",
    ),
    ...lead(security, "Security: {what}"),
    ...new Set(mended.map((alert) => wordAlert(t, alert).says)),
  ];
  const [only] = money;
  return only && money.length === 1 && urgent.length === 0
    ? wordAlert(t, only).says
    : [...urgent, ...totalsOf(t, money)].join(" ");
}

function sentenceOf({ says, about, advice }: Worded): string {
  return [says, about && `(${about})`, advice].filter(Boolean).join(" ");
}

function listOf({ t, dashboard }: MessageContext, groups: Partial<Record<Group, DigestAlert[]>>): Block[] {
  const hasSeveral = Object.keys(groups).length > 1;
  let room = MAX_LINES;
  return HEADINGS.flatMap(([group, heading]) => {
    const all = groups[group] ?? [];
    const shown = all.slice(0, room).map((alert) => wordAlert(t, alert));
    room -= shown.length;
    const count = all.length - shown.length;
    return [
      ...(hasSeveral && all.length > 0 ? [{ heading: t(heading) }] : []),
      ...shown.map((worded) => ({ text: sentenceOf(worded), url: dashboard + worded.page })),
      ...(count > 0 ? [{ text: t("And {count, number} more, in the dashboard.", { count }), standsFor: count }] : []),
    ];
  });
}

export function writeDigest(context: MessageContext, alerts: DigestAlert[]): Content {
  const { t, business, dashboard } = context;
  const groups = Object.groupBy(alerts, groupOf);
  const pages = new Set(alerts.map((alert) => wordAlert(t, alert).page));
  const [page = ""] = pages.size === 1 ? pages : [];
  const alone = alerts.length === 1 && alerts[0] ? wordAlert(t, alerts[0]) : null;
  return {
    locale: t.locale,
    business,
    subject: subjectOf(t, groups),
    // One alert's subject has said what happened already.
    blocks: alone ? [alone.about, alone.advice].flatMap((text) => (text ? [{ text }] : [])) : listOf(context, groups),
    action: { label: t("Open the dashboard"), url: dashboard + page },
    footer: groups.security
      ? t("Owners always hear when live credentials, keys or roles change.")
      : t("Choose what reaches you under Alerts, in the dashboard."),
  };
}
