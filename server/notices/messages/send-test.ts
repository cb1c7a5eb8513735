import type { Language } from "@/lib/language/language";
import type { Content } from "@/lib/messages/content";
import { dashboardPath } from "@/lib/paths";
import type { Message } from "@/lib/schemas/message";
import { inTransaction, type Tenant } from "@/server/platform/tenant";
import { limitByHand } from "./limits";
import { getMessage } from "./queries";
import { type Destination, storeMessage } from "./queue";
import { sendMessage } from "./send";

export function testContent(tenant: Tenant, t: Language, business: string, to: Pick<Destination, "channel">): Content {
  const page = to.channel === "sms" ? "/dashboard" : dashboardPath(tenant, "/alerts");
  return {
    locale: t.locale,
    business,
    subject: t("This is a test. Messages reach you here."),
    blocks: [],
    action: { label: t("Open the dashboard"), url: tenant.app.settings.url + page },
  };
}

/** Sends at once, through a pause too, and answers how it went. */
export async function sendTest(tenant: Tenant, t: Language, business: string, to: Destination): Promise<Message> {
  const message = await inTransaction(tenant, async (tx) => {
    await limitByHand(tx);
    return storeMessage(tx, { purpose: "test", to, content: testContent(tx, t, business, to) });
  });
  if (!message) throw new Error("A test message was not stored.");
  await sendMessage(tenant, message.id);
  return getMessage(tenant, message.id);
}
