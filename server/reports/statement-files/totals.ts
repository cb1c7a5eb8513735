import { formatRupees, paisa } from "@/lib/money";
import type { Problem, StatementColumns } from "@/lib/statement-upload";
import type { ReceivedLine } from "@/lib/statements";
import { readMoney } from "./cells";
import type { Row } from "./kinds";
import { signedAmount } from "./line";

/** Files do not say what their total adds up, so it may be any of these. */
const noSums = (): Record<"received" | "credits" | "net" | "unsigned", number> => ({
  received: 0,
  credits: 0,
  net: 0,
  unsigned: 0,
});

/** Each total must be that of all the rows above it, of those since the last total, or of the whole file. */
export function checkTotals(rows: Row[], lines: ReceivedLine[], columns: StatementColumns): Problem[] {
  const received = new Set(lines.map(({ row }) => row));
  const isOneColumn = columns.debit === undefined;
  const totals: { row: number; stated: number; sums: number[] }[] = [];
  const all = noSums();
  let page = noSums();
  for (const row of rows) {
    const amount = row.kind === "transaction" ? signedAmount(row, columns) : null;
    if (typeof amount === "number") {
      for (const sums of [all, page]) {
        sums.received += received.has(row.number) ? amount : 0;
        sums.credits += Math.max(amount, 0);
        sums.net += isOneColumn ? amount : Math.max(amount, 0);
        sums.unsigned += isOneColumn ? Math.abs(amount) : Math.max(amount, 0);
      }
    }
    const stated = row.kind === "total" ? readMoney(row.fields.amount, true) : null;
    if (!stated || "complaint" in stated) continue;
    totals.push({ row: row.number, stated: stated.amount, sums: [all, page].flatMap(Object.values) });
    page = noSums();
  }
  return totals
    .filter(({ stated, sums }) => ![...sums, ...Object.values(all)].includes(stated))
    .map(({ row, stated }) => {
      const [theirs, ours] = [stated, all.net].map((sum) => formatRupees(paisa(sum)));
      const message = `The file's total is ${theirs}, but its rows add up to ${ours}. A row may be missing or changed.`;
      return { row, message };
    });
}
