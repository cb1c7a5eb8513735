import { setChannel } from "@/server/notices/alerts/set-channel";
import { loadTenant } from "@/server/platform/tenant";
import { logOf, shopWithEmail } from "./messages";

export const TOKEN = "123456:s3cr3t-token";
export const ACCOUNTS = {
  sparrow: { token: TOKEN, from: "TheShop", to: "9812345678" },
  aakash: { auth_token: TOKEN, to: ["+977 981-2345678"] },
  telegram: { bot_token: TOKEN, chat_id: 4242 },
};
export const never = () => new Promise(() => {});
export const json =
  (body, status = 200) =>
  () =>
    Response.json(body, { status });

/** A shop that hears by one gateway, and by email. */
export async function shopAt(world, name) {
  const shop = await shopWithEmail(world);
  await setChannel(await shop.tenant(), name, ACCOUNTS[name]);
  const gateway = world.gateways[name];
  const [requests, sent] = [gateway.requests, gateway.sent.length];
  return Object.assign(shop, {
    gateway,
    calls: () => gateway.requests - requests,
    sent: () => gateway.sent.slice(sent),
    log: () => logOf(shop, `channel=${name === "telegram" ? name : "sms"}`),
    async pay(wait = 0) {
      await shop.paid();
      await shop.passTime(wait);
    },
  });
}

/** The same merchant, on a process with other settings. */
export async function elsewhere(shop, env) {
  return loadTenant((await shop.world.anotherProcess(env)).app, shop);
}

/** A receipt that no process has yet tried. */
export async function queuedReceipt(shop, customer) {
  const { id } = await shop.paid({ send_receipt: true, customer });
  return (await logOf(shop, `payment_id=${id}`))[0].id;
}

export const telegramSays = (error_code, description, parameters) =>
  json({ ok: false, error_code, description, parameters }, error_code);
