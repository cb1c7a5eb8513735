import type { Language } from "./language/language";
import { paisa } from "./money";

/** "−Rs 500.00" for money that left. The sign goes before the unit, as on a statement. */
export function formatSignedRupees(t: Language, amount: number): string {
  return (amount < 0 ? "−" : "") + t.money(paisa(Math.abs(amount)));
}
