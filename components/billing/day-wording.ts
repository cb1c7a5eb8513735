import { inBothCalendars } from "@/components/payer/wording";
import type { Language } from "@/lib/language/language";

/** A school thinks in BS, so English has it beside AD. Nepali is in BS already. */
export function dayWithBs(t: Language, day: string): string {
  return t.locale === "en" ? inBothCalendars(t, day) : t.day(day);
}
