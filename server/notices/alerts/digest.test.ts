import { expect, test } from "vitest";
import { LANGUAGES } from "@/lib/language/languages";
import { measureSms } from "@/lib/messages/sms";
import { reviewReason } from "@/lib/schemas/review";
import { KINDS } from "@/server/notices/channels/registry";
import { writeDigest } from "./digest";

const setting = (locale) => ({ t: LANGUAGES[locale], business: "Himal Tea", dashboard: "https://pay.example/d" });
const money = (index) => ({ paymentId: `pay_${index}`, about: "Sita", amount: 100, provider: "esewa" });

test.each(reviewReason.options)("%s is put into both languages, and its English SMS needs no Unicode", (reason) => {
  const [english, nepali] = ["en", "ne"].map((locale) =>
    writeDigest(setting(locale), [{ type: "review", reason, ...money(0) }]),
  );
  expect(english.subject).toMatch(/^Needs attention: .*Rs 1.00\b/);
  expect(nepali.subject).toMatch(/^ध्यान दिनुपर्ने: .*रु १/);
  expect(measureSms(KINDS.sms.write(english)).isUnicode).toBe(false);
});

test("a quantity within an order's name is in the reader's digits, and no other number is", () => {
  const alert = { type: "received", standing: "pays", ...money(0), about: "Sita · Rug 4 × 6 ft × 2 · order-12" };
  expect(writeDigest(setting("ne"), [alert]).blocks[0].text).toBe("Sita · Rug 4 × 6 ft × २ · order-12");
});

test("a burst too long to list still has exact totals, with what needs attention first, on every channel", () => {
  const received = Array.from({ length: 1500 }, (_, index) => ({
    type: "received",
    standing: "pays",
    ...money(index),
  }));
  const content = writeDigest(setting("en"), [...received, { type: "review", reason: "oversold", ...money("last") }]);
  expect(content.subject).toMatch(/^Needs attention: .* 1,500 payments received, Rs 1,500.00 in all\.$/);
  expect([content.blocks[1].url, content.blocks.at(-1).text]).toEqual([
    "https://pay.example/d/payments/pay_last",
    "And 501 more, in the dashboard.",
  ]);

  const telegram = KINDS.telegram.write(content);
  const listed = telegram.match(/^Rs 1.00 received/gm).length;
  expect(telegram.length).toBeLessThanOrEqual(4096);
  expect(telegram).toContain(`And ${LANGUAGES.en.count(1500 - listed)} more`);
  expect(KINDS.sms.write(content)).toContain(content.subject);
});

test("of several things that need attention, the subject names the worst", () => {
  const alerts = [
    { type: "endpoint_disabled", endpointId: "we_1", host: "shop.example" },
    { type: "credentials_refused", provider: "khalti", isStatusLogin: false },
  ];
  expect(writeDigest(setting("en"), alerts).subject).toMatch(/^Needs attention: Khalti refuses .* And 1 more\.$/);
});
