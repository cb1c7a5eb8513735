import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mangled } from "@/testing/fuzz/values";
import { cleanTyped } from "./text";

test.each([
  ["\u200B", ""],
  [" \u200D\u2060\uFEFF\u3164 ", ""],
  ["\u202ASita\u200B Rai\u202C\u00A0", "Sita Rai"],
  ["Si\u00ADta\u200D", "Sita"],
  ["सीता\u200B", "सीता"],
  ["९८\u200C१", "९८१"],
])("%j is cleaned to %j", (typed, cleaned) => {
  expect(cleanTyped(typed)).toBe(cleaned);
});

test.each(["गर्\u200Dयो", "श्रीमान्\u200Cको", "पुर्\u200D", "👩🏽\u200D🍳", "❤\uFE0F", "Patan\nLalitpur"])(
  "%j is kept as it is",
  (typed) => {
    expect(cleanTyped(typed)).toBe(typed);
  },
);

test("cleaning twice changes nothing more", async () => {
  await fc.assert(
    fc.property(mangled("गर्\u200Dयो \u200B", " \u200D👩\u200D🍳"), (typed) => {
      expect(cleanTyped(cleanTyped(typed))).toBe(cleanTyped(typed));
    }),
  );
});
