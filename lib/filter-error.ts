import type { Language, Phrase } from "./language/language";
import { humanize } from "./text";

const LABELS = new Map<string, Phrase>([
  ["from", "First date"],
  ["to", "Last date"],
  ["period", "Period"],
  ["provider", "Provider"],
  ["q", "The search"],
  ["status", "Status"],
]);

/** Why a list's filters were refused. The server names a filter by its parameter, and a page by its label. */
export function describeFilterError(t: Language, message: string): string {
  const [, name, complaint] = /^([a-z_]+) (.+)\.$/s.exec(message) ?? [];
  if (!name || !complaint) return t.error(message);
  const label = LABELS.get(name);
  return t.complaint(label ? t(label) : humanize(name), complaint);
}
