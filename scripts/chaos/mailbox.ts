// The mail server of the merchant who has no server of their own.
import type { MailServer } from "@/scripts/harness/mail-server";
import type { Faults } from "./faults";
import type { Letter } from "./untold";

const TRY_LATER = 451;

export const MAILBOX = "owner@shop.example";

/**
 * Bursts make letters few, so faults are dealt in turn and not by chance: one is put off, the next is kept though its
 * sender is told otherwise, and the third is accepted.
 */
export function troubleMail(server: MailServer, faults: Faults): { isCalm: boolean } {
  const state = { isCalm: false };
  let turn = 0;
  server.interfere = (stage) => {
    if (stage === "data") turn++;
    const fault =
      stage === "data" && turn % 3 === 1
        ? "mail_deferred"
        : stage === "receipt" && turn % 3 === 2
          ? "mail_unconfirmed"
          : null;
    if (!fault || state.isCalm) return undefined;
    faults.add(fault);
    return TRY_LATER;
  };
  return state;
}

/** With `losesSome`, every other letter was accepted and then lost. */
export function readMailbox({ mails }: MailServer, losesSome: boolean): Letter[] {
  const letters = mails
    .filter(({ envelopeTo }) => envelopeTo.includes(MAILBOX))
    .map(({ messageId = "", subject = "", text = "" }) => ({ messageId, subject, text }));
  const ids = [...new Set(letters.map(({ messageId }) => messageId))];
  return losesSome ? letters.filter(({ messageId }) => ids.indexOf(messageId) % 2 === 1) : letters;
}
