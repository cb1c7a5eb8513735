import { z } from "zod";
import { TEST_CARDS } from "@/lib/test-values";
import { toAsciiDigits } from "@/lib/text";
import { paisaAmount, text, timestamp } from "./fields";

export function digitsOf(typed: string): string {
  return toAsciiDigits(typed).replace(/[\s-]/g, "");
}

export const NOT_A_TEST_CARD = "is not a test card. Never enter a real one: use 4242 4242 4242 4242";
export const NOT_A_TEST_MOBILE = "must be a mobile number that starts with 9 or 03, like 9800000000";

/** The number without a country code, or null if it is no mobile that the test wallet knows. */
export function testMobileOf(typed: string): string | null {
  return /^(?:\+?977)?(9\d{9}|03\d{9})$/.exec(digitsOf(typed))?.[1] ?? null;
}

const cardNumber = text(40)
  .overwrite(digitsOf)
  .refine((digits) => TEST_CARDS.some(({ number }) => number === digits), NOT_A_TEST_CARD);

export const sandboxPayInput = z
  .strictObject({
    msisdn: text(32).refine(testMobileOf, NOT_A_TEST_MOBILE).optional().describe("Pays from the test wallet."),
    otp: text(12).optional(),
    card: cardNumber.optional().describe("A test card's number."),
    amount: paisaAmount.optional().describe("What the provider takes, in paisa, if not the total."),
    three_d_secure: z.enum(["pass", "fail"]).optional().describe("Answers the card's 3-D Secure page."),
  })
  .refine((input) => !input.msisdn === !input.otp, { path: ["otp"], error: "and msisdn must be sent together" })
  .refine((input) => !(input.msisdn && input.card), { path: ["card"], error: "cannot be sent with msisdn" });
export type SandboxPayInput = z.infer<typeof sandboxPayInput>;

const YEAR_IN_SECONDS = 366 * 24 * 60 * 60;

export const advanceInput = z.strictObject({ seconds: z.int().min(0).max(YEAR_IN_SECONDS) });

export const testClockObject = z
  .object({ now: timestamp, offset_seconds: z.number().describe("How far test mode runs ahead of the real clock.") })
  .meta({ id: "TestClock" });
export type TestClock = z.infer<typeof testClockObject>;

export interface ChecklistStep {
  name: string;
  title: string;
  /** How to do it. */
  hint: string;
  isDone: boolean;
}

export const reverseInput = z.strictObject({
  extent: z.enum(["full", "partial"]).default("full").describe("A provider never says how much a part was."),
});
