import { formatRupees, type Paisa, paisa } from "./money";

/** "−Rs 500.00" for money that left. The sign goes before the unit, as on a statement. */
export function formatSignedRupees(amount: Paisa): string {
  return (amount < 0 ? "−" : "") + formatRupees(paisa(Math.abs(amount)));
}
