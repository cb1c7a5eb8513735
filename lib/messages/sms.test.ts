import { expect, test } from "vitest";
import { measureSms, smsNumberOf, writeSms } from "./sms";

test.each([
  ["a".repeat(160), 160, 1, false],
  ["a".repeat(161), 161, 2, false],
  ["a".repeat(306), 306, 2, false],
  ["a".repeat(307), 307, 3, false],
  [`${"a".repeat(159)}€`, 161, 2, false],
  [`${"a".repeat(152)}[${"a".repeat(152)}`, 306, 3, false],
  ["श्री", 4, 1, true],
  [`${"a".repeat(69)}क`, 70, 1, true],
  [`${"a".repeat(70)}क`, 71, 2, true],
  ["क".repeat(135), 135, 3, true],
  [`${"क".repeat(66)}🙏${"क".repeat(66)}`, 134, 3, true],
  ["`", 1, 1, true],
])("%s is %i long, in %i parts", (text, length, parts, isUnicode) => {
  expect(measureSms(text)).toEqual({ length, parts, isUnicode });
});

test("a name's curly quote or line break costs nothing", () => {
  const action = { label: "", url: "https://pay.example/s/x" };
  const text = writeSms({ locale: "en", business: "Sita’s\nShop – 2", subject: "Paid.", blocks: [], action });
  expect(text).toBe("Sita's Shop - 2: Paid. https://pay.example/s/x");
});

test.each([
  ["+9779812345678", "9812345678"],
  ["+97714412345", null],
  ["+919812345678", null],
])("%s is sent to as %s", (phone, number) => {
  expect(smsNumberOf(phone)).toBe(number);
});
