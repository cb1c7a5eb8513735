import { randomUUID } from "node:crypto";
import { setChannel } from "@/server/notices/alerts/set-channel";

/** A shop whose alerts go to an address of its own. `inbox()` is what the mail server has for that. */
export async function shopWithEmail(world, mode = "live") {
  const shop = await world.shop(mode);
  const address = `${randomUUID()}@shop.example`;
  await setChannel(await shop.tenant(), "email", { to: address });
  return Object.assign(shop, { address, inbox: () => mailsTo(world, address) });
}

export const mailsTo = (world, address) => world.mail.mails.filter(({ envelopeTo }) => envelopeTo.includes(address));

export const subjectsOf = (messages) => messages.map(({ subject }) => subject);

/** The shop's log, oldest first. */
export const logOf = async (shop, query = "") => (await shop.ok(`GET /messages?limit=100&${query}`)).data.reverse();
