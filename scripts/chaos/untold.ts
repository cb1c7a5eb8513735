// The judge of a merchant who has only email. It reads their mailbox as they would, and sets it beside the ledger.
import { sum, totalOf } from "./compare";
import type { Records } from "./records";

export interface Letter {
  /** A letter that came twice has one id, and a mail program shows it once. */
  messageId: string;
  subject: string;
  text: string;
}

/** One thing that a letter says about one payment. */
interface Statement {
  paymentId: string;
  says: string;
  isFlagged: boolean;
}

export const RUPEES = String.raw`Rs ([\d,]+(?:\.\d\d)?)`;
const CAME = new RegExp(`^${RUPEES} (?:received|came through|was recorded)`);
const WENT = new RegExp(`^${RUPEES} (?:went back|no longer counts)`);
const CAME_IN_ALL = new RegExp(`${RUPEES} (?:in all|received|came through|was recorded)`);

export function paisaIn(text: string, pattern: RegExp): number {
  return Math.round(Number(pattern.exec(text)?.[1]?.replaceAll(",", "") ?? 0) * 100);
}

/** A list has a link below each line. A letter about one thing has that in its subject. */
function statementsOf({ subject, text }: Letter): Statement[] {
  const isFlagged = subject.startsWith("Needs attention");
  const listed = [...text.matchAll(/^(.+)\n {2}\S+\/payments\/(\S+)$/gm)];
  if (listed.length > 0) return listed.map(([, says = "", paymentId = ""]) => ({ paymentId, says, isFlagged }));
  const paymentId = /\/payments\/(\S+)$/m.exec(text)?.[1];
  return paymentId ? [{ paymentId, says: subject, isFlagged }] : [];
}

export function findUntold(
  { payments, attempts, entries }: Pick<Records, "payments" | "attempts" | "entries">,
  merchantId: string,
  mailbox: Letter[],
): string[] {
  const letters = [...new Map(mailbox.map((letter) => [letter.messageId, letter])).values()];
  const told = Map.groupBy(letters.flatMap(statementsOf), ({ paymentId }) => paymentId);
  const paymentOf = new Map(attempts.map(({ id, paymentId }) => [id, paymentId]));
  const moved = Map.groupBy(entries, ({ attemptId }) => paymentOf.get(attemptId));

  const ofPayments = payments
    .filter((payment) => payment.merchantId === merchantId)
    .flatMap(({ id, reviewReason }) => {
      const statements = told.get(id) ?? [];
      const heard = [CAME, WENT].map((pattern) => sum(statements, ({ says }) => paisaIn(says, pattern)));
      const ledger = ["charge", "refund"].map((type) => totalOf(moved.get(id) ?? [], type));
      if (String(heard) !== String(ledger))
        return [`${id} took and gave back ${ledger} paisa, and its merchant read ${heard}`];
      const isRaised = statements.some(({ says, isFlagged }) => isFlagged && !CAME.test(says) && !WENT.test(says));
      return reviewReason && !isRaised
        ? [`${id} needs attention (${reviewReason}), and no letter's subject says so`]
        : [];
    });
  const misstated = letters.filter(
    (letter) => paisaIn(letter.subject, CAME_IN_ALL) !== sum(statementsOf(letter), ({ says }) => paisaIn(says, CAME)),
  );
  return [...ofPayments, ...misstated.map(({ subject }) => `"${subject}" is not the sum of its lines`)];
}
