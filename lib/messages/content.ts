import type { Locale } from "@/lib/locale";

export type Block =
  | { heading: string }
  | { text: string; url?: string /** How many lines it stands for, if it says "and more". */; standsFor?: number }
  | { label: string; value: string };

export interface Link {
  label: string;
  url: string;
}

/** What a message says, in plain text throughout. Each channel lays it out, and escapes it, in its own way. */
export interface Content {
  locale: Locale;
  /** The business that it is from or about. */
  business: string;
  /** It says enough alone, because an SMS is little more. */
  subject: string;
  blocks: Block[];
  action: Link;
  /** For an SMS, which leaves the blocks out. */
  note?: string;
  /** Why this came. */
  footer?: string;
  stop?: Link;
  replyTo?: string;
}

/** Text that someone typed, kept to one line, so that it cannot pose as another line of a message or a header. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, " ").trim();
}

/** At most `max` UTF-16 units, with no character cut in half. */
export function clip(text: string, max: number): string {
  return text.length <= max ? text : `${text.slice(0, max - 3).replace(/[\uD800-\uDBFF]$/, "")}...`;
}

export function lineOf(block: Block): string {
  if ("heading" in block) return oneLine(block.heading);
  return oneLine("label" in block ? `${block.label}: ${block.value}` : block.text);
}
