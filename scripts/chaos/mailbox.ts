// The mail server and the SMS gateway, and what people got from them.

import type { Gateways } from "@/scripts/harness/gateways";
import type { MailServer } from "@/scripts/harness/mail-server";
import type { Faults } from "./faults";
import type { Heard } from "./receipts";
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

/** Every third SMS, from the first, is sent though the line is cut before the gateway says so. */
export function troubleSms(gateway: Gateways["sparrow"], faults: Faults): { isCalm: boolean } {
  const state = { isCalm: false };
  let turn = 0;
  gateway.interfere = async (answer, hangUp) => {
    const response = await answer();
    if (turn++ % 3 === 0 && !state.isCalm) {
      faults.add("sms_unconfirmed");
      hangUp();
    }
    return response;
  };
  return state;
}

export function readMailbox({ mails }: MailServer): Letter[] {
  return mails
    .filter(({ envelopeTo }) => envelopeTo.includes(MAILBOX))
    .map(({ messageId = "", subject = "", text = "" }) => ({ messageId, subject, text }));
}

export function readShoppersMessages({ mails }: MailServer, { sparrow }: Gateways): Heard[] {
  const letters = new Map(
    mails.map(({ messageId, envelopeTo: [to = ""], subject = "" }) => [messageId, { to, text: subject }]),
  );
  return [...letters.values(), ...sparrow.sent];
}
