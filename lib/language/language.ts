// A phrase is written in English where it is used, in ICU's syntax, and is its own key in the Nepali catalogue.

import { IntlMessageFormat } from "intl-messageformat";
import { createElement, Fragment, type ReactNode } from "react";
import type { Locale } from "@/lib/locale";
import { errorTranslator } from "./errors";
import { type Formats, formatsOf } from "./formats";
import type { NEPALI } from "./ne";
import { markGaps, settleGaps } from "./postpositions";

export type Phrase = keyof typeof NEPALI;

type Values = Record<string, string | number>;
type RichValues = Record<string, ReactNode | ((inside: ReactNode) => ReactNode)>;

/** The words and formats of one language. It goes by the name `t`. */
export interface Language extends Formats {
  (phrase: Phrase, values?: Values): string;
  locale: Locale;
  /** For a phrase with `<tags>`, each of which is given as a function, or with elements among its values. */
  rich(phrase: Phrase, values: RichValues): ReactNode;
  /** For an error or a complaint, as the server worded it. */
  error(english: string): string;
  /** A field's label and its complaint, as one sentence. */
  complaint(label: string, english: string): string;
}

/** Nepali has the same two forms as English. */
const PLURALS = new Intl.PluralRules("en");

export function createLanguage(
  locale: Locale,
  catalogue: Partial<Record<Phrase, string>> = {},
  errors: Record<string, string> = {},
): Language {
  const formats = formatsOf(locale);
  const parsed = new Map<Phrase, IntlMessageFormat>();
  const formatters = {
    getNumberFormat: () => ({ format: formats.count }) as Intl.NumberFormat,
    getDateTimeFormat: () => new Intl.DateTimeFormat("en"),
    getPluralRules: () => PLURALS,
  };
  function parse(phrase: Phrase): IntlMessageFormat {
    const message =
      parsed.get(phrase) ?? new IntlMessageFormat(markGaps(catalogue[phrase] ?? phrase), "en", {}, { formatters });
    parsed.set(phrase, message);
    return message;
  }
  function rich(phrase: Phrase, values: RichValues): ReactNode {
    const join = (parts: ReactNode[]): ReactNode =>
      createElement(Fragment, null, ...parts.map((part) => (typeof part === "string" ? settleGaps(part) : part)));
    const joining = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "function" ? (parts: ReactNode[]) => value(join(parts)) : value,
    ]);
    return join([parse(phrase).format<ReactNode>(Object.fromEntries(joining))].flat());
  }
  const say = (phrase: Phrase, values?: Values): string => settleGaps(String(parse(phrase).format(values)));
  const error = errorTranslator(errors);
  const complaint = (label: string, english: string): string =>
    say("{label} {complaint}.", { label, complaint: error(english) });
  return Object.assign(say, formats, { locale, rich, error, complaint });
}
