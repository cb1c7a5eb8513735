import { formatRupees, type Paisa, parseTypedRupees } from "@/lib/money";

/** What is wrong with an amount that was typed to be refunded, if anything. */
export function refundComplaint(typed: string, left: Paisa): string | undefined {
  const read = parseTypedRupees(typed);
  if ("complaint" in read) return read.complaint;
  if (read.amount === 0) return "must be more than zero";
  return read.amount > left ? `must be at most ${formatRupees(left)}` : undefined;
}
