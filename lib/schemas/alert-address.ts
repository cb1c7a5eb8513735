import { z } from "zod";
import { smsNumberOf } from "@/lib/messages/sms";
import { normalizePhone } from "@/lib/phone";
import { pasted, text } from "./fields";

export const mobile = text(32)
  .overwrite((typed) => normalizePhone(typed) ?? "")
  .refine((number) => smsNumberOf(number) !== null, "must be a Nepali mobile number");

/** A group's is negative, and a public channel may go by its name. */
export const chatId = z.preprocess(
  (value) => (typeof value === "number" ? String(value) : value),
  pasted(64).regex(/^(-?\d+|@\w+)$/, "must be a number, or a channel's @name"),
);
