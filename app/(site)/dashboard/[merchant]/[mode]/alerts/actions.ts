"use server";

import { z } from "zod";
import { AppError } from "@/lib/errors";
import type { FormState } from "@/lib/form-state";
import type { Phrase } from "@/lib/language/language";
import { mobile } from "@/lib/schemas/alert-address";
import { email, text } from "@/lib/schemas/fields";
import { alertTopic, shopperMessage } from "@/lib/schemas/message";
import type { Member } from "@/server/accounts/auth/member";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { reauthenticate, reauthentication } from "@/server/accounts/auth/reauthenticate";
import { getLanguage } from "@/server/accounts/preferences/language";
import { askToConfirm } from "@/server/notices/alerts/confirm";
import { destinationOf, ownRecipient, removeRecipient } from "@/server/notices/alerts/recipients";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { type Added, addAddress, addChat, addDevice, chooseTopics } from "@/server/notices/alerts/subscribe";
import { subscriptionFields } from "@/server/notices/channels/push/subscription";
import { GATEWAYS, gatewayNamed } from "@/server/notices/channels/registry";
import { checkAccount, removeAccount, tryCredentials } from "@/server/notices/messages/accounts";
import { type Destination, isOnlyCaptured } from "@/server/notices/messages/queue";
import { sendTest } from "@/server/notices/messages/send-test";
import { chooseShopperMessages } from "@/server/notices/messages/to-shopper";

const ofAccount = z.object({ channel: z.enum(["sms", "telegram"]) });

const ADDED: Record<Added, Phrase> = {
  confirmed: "Alerts now go to {address}.",
  asked: "We sent a link to {address}. Alerts start once it is confirmed.",
  kept: "This gateway has no mail server, so mail for {address} is only kept, under Messages.",
};

async function say(phrase: Phrase, values?: Record<string, string | number>): Promise<FormState> {
  return { notice: (await getLanguage())(phrase, values) };
}

async function add(member: Member, channel: "email" | "sms", address: string): Promise<FormState> {
  return say(ADDED[await addAddress(member, await getLanguage(), channel, address)], { address });
}

async function test({ tenant, merchantName }: Member, to: Destination): Promise<FormState> {
  const t = await getLanguage();
  const { status, error } = await sendTest(tenant, t, merchantName, to);
  if (status === "accepted") return say("The test was accepted, and should arrive in a moment.");
  if (status === "queued") return say("The test is on its way. See how it went under Messages.");
  if (status === "captured")
    return say(
      tenant.mode === "test"
        ? "Test mode sends nothing. See it under Messages, or send it from live mode."
        : "There is no mail server, so it was only kept, under Messages.",
    );
  const reason = error ?? "";
  return {
    error: t(status === "unknown" ? "The test may or may not have gone. {reason}" : "The test was not sent. {reason}", {
      reason,
    }),
  };
}

export const addEmailAction = memberAction("read", z.object({ email }), (member, input) =>
  add(member, "email", input.email),
);

export const addMobileAction = memberAction("read", z.object({ mobile }), (member, input) =>
  add(member, "sms", input.mobile),
);

export const addDeviceAction = memberAction(
  "read",
  subscriptionFields.extend({ label: text(60) }),
  async (member, { label, ...subscription }) => {
    await addDevice(member, await getLanguage(), label, subscription);
    return say("This device now gets alerts.");
  },
);

export const addChatAction = memberAction("read", z.object({}), async (member) => {
  await addChat(member, await getLanguage());
  return say("Your Telegram now gets alerts.");
});

export const askToConfirmAction = memberAction("read", byId, async (member, { id }) => {
  const recipient = await ownRecipient(member, id);
  if (!recipient.isConfirmed) await askToConfirm(member.tenant, await getLanguage(), recipient);
  return say(ADDED[recipient.isConfirmed ? "confirmed" : "asked"], { address: recipient.label ?? recipient.address });
});

export const chooseTopicsAction = memberAction(
  "read",
  byId.extend({ topics: z.array(alertTopic).default([]) }),
  async (member, { id, topics }) => {
    await chooseTopics(member.tenant, await getLanguage(), await ownRecipient(member, id), topics);
    return say("Saved.");
  },
);

export const removeRecipientAction = memberAction("read", byId, async (member, { id }) => {
  await removeRecipient(member.tenant, await ownRecipient(member, id));
  return {};
});

export const testRecipientAction = memberAction("read", byId, async (member, { id }) => {
  const recipient = await ownRecipient(member, id);
  if (!recipient.isConfirmed && !isOnlyCaptured(member.tenant, recipient.channel))
    throw new AppError("invalid_request", "Confirm this address first.");
  return test(member, destinationOf(recipient));
});

/** It goes on the merchant's own account, so the number need not be confirmed. */
export const testSmsAction = memberAction("manage_credentials", z.object({ mobile }), (member, input) =>
  test(member, { channel: "sms", address: input.mobile }),
);

export const saveAccountAction = memberAction(
  "manage_credentials",
  reauthentication.extend({ gateway: z.enum(GATEWAYS.map(({ name }) => name)) }).loose(),
  async ({ tenant, user }, form) => {
    const gateway = gatewayNamed(form.gateway);
    await reauthenticate(user, form);
    const pick = (names: string[]): Record<string, unknown> =>
      Object.fromEntries(names.filter((name) => name in form).map((name) => [name, form[name]]));
    const credentials = pick(Object.keys(gateway.credentialFields.shape));
    const isChecked = await tryCredentials(tenant, gateway, credentials);
    // A bot cannot write to a chat that has not invited it. A number has to be confirmed, so none is taken here.
    await setChannel(tenant, gateway.name, { ...credentials, ...pick(["chat_id"]) });
    return say(isChecked ? "Saved." : "Saved, but the account could not be checked just now.");
  },
);

export const checkAccountAction = memberAction("manage_credentials", ofAccount, async ({ tenant }, { channel }) => {
  const { credit, handle = "" } = await checkAccount(tenant, channel);
  if (credit !== undefined) return say("The account works. Credit left: {credit, number}.", { credit });
  return handle ? say("The bot @{handle} works.", { handle }) : say("The account works.");
});

export const removeAccountAction = memberAction("manage_credentials", ofAccount, async ({ tenant }, { channel }) => {
  await removeAccount(tenant, channel);
  return {};
});

export const shopperMessagesAction = memberAction(
  "manage_business",
  z.object({ kinds: z.array(shopperMessage).default([]) }),
  async ({ tenant }, { kinds }) => {
    await chooseShopperMessages(tenant, kinds);
    return say("Saved.");
  },
);
