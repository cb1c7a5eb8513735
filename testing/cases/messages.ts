import { addRecipient } from "@/server/notices/alerts/recipients";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { pairingCode } from "@/server/notices/channels/telegram/pairing";
import { inTransaction } from "@/server/platform/tenant";
import { MANAGERS, READERS } from "../roles";
import { PASSWORD } from "../shop";

async function message(shop) {
  await shop.paid({ send_receipt: true, customer: { email: "shopper@example.com" } });
  return { id: (await shop.ok("GET /messages")).data[0].id };
}

const memberOf = ({ world, merchantId }) =>
  world.app.db.selectFrom("members").select("user_id").where("merchant_id", "=", merchantId).executeTakeFirst();

/** That of the shop's member, if it has one. */
async function recipient(shop) {
  const userId = (await memberOf(shop))?.user_id ?? null;
  const own = { userId, channel: "email", address: "me@example.com", topics: [], isConfirmed: true };
  return { id: (await inTransaction(await shop.tenant(), (tx) => addRecipient(tx, own))).id };
}

const withSms = (fields) => async (shop) => {
  await setChannel(await shop.tenant(), "aakash", { auth_token: "good" });
  return fields();
};

async function startedBot(shop) {
  const credentials = { bot_token: "1:good" };
  await setChannel(await shop.tenant(), "telegram", credentials);
  const code = pairingCode({ credentials }, `${shop.merchantId} ${(await memberOf(shop))?.user_id}`);
  shop.world.gateways.updates.push({ message: { text: `/start ${code}`, chat: { id: 7, first_name: "Sita" } } });
  return {};
}

let numbers = 9_800_000_000;
const mobile = () => ({ mobile: String(numbers++) });

export const routes = {
  "GET /messages": async (shop) => ({ listed: (await message(shop)).id }),
  "GET /messages/{id}": message,
};

const anyone = (input) => ({ roles: READERS, spansModes: true, input });
const managers = (input) => ({ roles: MANAGERS, spansModes: true, input });

export const actions = {
  addEmailAction: anyone(async () => ({ email: "me@example.com" })),
  addMobileAction: anyone(withSms(mobile)),
  addDeviceAction: anyone(async ({ world }) => (await world.device()).fields),
  addChatAction: anyone(startedBot),
  askToConfirmAction: anyone(recipient),
  chooseTopicsAction: anyone(async (shop) => ({ ...(await recipient(shop)), "topics[]": "summary" })),
  removeRecipientAction: anyone(recipient),
  testRecipientAction: anyone(recipient),
  testSmsAction: managers(withSms(mobile)),
  saveAccountAction: managers(async () => ({
    gateway: "sparrow",
    token: "good",
    from: "Shop",
    your_password: PASSWORD,
  })),
  checkAccountAction: managers(withSms(() => ({ channel: "sms" }))),
  removeAccountAction: managers(withSms(() => ({ channel: "sms" }))),
  shopperMessagesAction: managers(async () => ({ "kinds[]": "receipt" })),
};

export const pages = { "/messages/[id]": message };
