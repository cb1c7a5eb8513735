import { z } from "zod";
import { text, timestamp } from "./fields";
import { pageQuery } from "./list";

const channelKind = z.enum(["email", "sms", "telegram", "push"]);
export type ChannelKind = z.infer<typeof channelKind>;

export const messageStatus = z.enum(["queued", "accepted", "failed", "unknown", "captured"]);
export type MessageStatus = z.infer<typeof messageStatus>;

/** What a business can have its shoppers told. */
export const shopperMessage = z.enum(["receipt", "refund", "shipped"]);
export type ShopperMessage = z.infer<typeof shopperMessage>;

/** What asks a customer for money. */
export const BILLING_MESSAGES = ["invoice", "reminder"] as const;

/** All that goes to a shopper or a customer, and not to the merchant. */
export const TO_SHOPPERS = [...shopperMessage.options, ...BILLING_MESSAGES];

const messagePurpose = z.enum([...TO_SHOPPERS, "alert", "summary", "invitation", "confirmation", "test"]);
export type MessagePurpose = z.infer<typeof messagePurpose>;

/** What a person can choose to hear of. Owners hear of changes to access whatever they choose. */
export const alertTopic = z.enum(["payments", "attention", "summary"]);
export type AlertTopic = z.infer<typeof alertTopic>;

export const DEFAULT_TOPICS: AlertTopic[] = ["payments", "attention"];

export const MESSAGE_DAYS = 90;

export const messageObject = z
  .object({
    id: z.string(),
    is_test: z.boolean(),
    purpose: messagePurpose,
    channel: channelKind,
    to: z.string().describe("An email address, a phone number, a Telegram chat's id, or a device's name."),
    subject: z.string(),
    text: z
      .string()
      .describe("As it was sent, apart from a link that admits someone, confirms an address or stops messages."),
    sms_parts: z.int().nullable().describe("How many parts an SMS is charged as."),
    status: messageStatus.describe(
      "`accepted`: the mail server or the gateway took it. `unknown`: an SMS that may have gone, and is not sent again. `captured`: only kept.",
    ),
    error: z.string().nullable().describe("Why it failed, or why it is still waiting."),
    payment_ids: z.array(z.string()).describe("The payments that it tells of."),
    invoice_ids: z.array(z.string()).describe("The invoices that it tells of."),
    tries: z.int(),
    next_try_at: timestamp.nullable(),
    created_at: timestamp,
    accepted_at: timestamp.nullable(),
  })
  .meta({ id: "Message" });
export type Message = z.infer<typeof messageObject>;

export const messageQuery = pageQuery.extend({
  payment_id: text(64).optional(),
  invoice_id: text(64).optional(),
  channel: channelKind.optional(),
  status: messageStatus.optional(),
});
export type MessageQuery = z.infer<typeof messageQuery>;
