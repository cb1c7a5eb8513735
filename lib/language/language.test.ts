import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { describeFilterError } from "@/lib/filter-error";
import { parse } from "@/lib/parse";
import { periodQuery } from "@/lib/period";
import { LANGUAGES } from "./languages";

const { en, ne } = LANGUAGES;
const AFTER_MIDNIGHT = "2026-12-20T18:20:00Z";

test("Nepali writes its own digits, and BS first", () => {
  const written = (t) => [
    t.money(12_345_650),
    t("{count, number} left", { count: 100_000 }),
    t.bothCalendars(AFTER_MIDNIGHT),
  ];
  expect(written(en)).toEqual(["Rs 1,23,456.50", "1,00,000 left", "21 Dec 2026, 00:05 (6 Poush 2083)"]);
  expect(written(ne)).toEqual(["रु १,२३,४५६.५०", "१,००,००० वटा बाँकी", "६ पुस २०८३, ००:०५ (21 Dec 2026)"]);
});

test("a user's text stays text", () => {
  const business = "<b>{business}</b> '{ $& #";
  expect(ne("Join {business}", { business })).toBe(`${business} मा जोडिनुहोस्`);
  expect(renderToStaticMarkup(createElement("p", null, en.rich("Join {business}", { business })))).toContain(
    "&lt;b&gt;{business}",
  );
  expect(ne.error(`${business} requires two-step sign-in, so it stays on.`)).toMatch(`${business} मा दुई`);
});

test.each([
  ["must be at most 200 characters", "बढीमा २०० अक्षरको हुनुपर्छ"],
  ["The push service answered HTTP 410.", "पुस सेवाले HTTP 410 जवाफ दियो।"],
  ["is in the past: 1 Jan 2020, 23:59 (16 Poush 2076)", "बितिसकेको छ: १६ पुस २०७६, २३:५९ (1 Jan 2020)"],
  ["has a month in AD and a year in BS", "मा महिना ई.सं. को र साल वि.सं. को परेछ"],
  [
    "is more than can be refunded: Rs 2,825.00 (282500 paisa) is left, counting refunds that are under way",
    "फिर्ता गर्न मिल्नेभन्दा बढी छ: हुँदै गरेका फिर्ता कटाउँदा रु २,८२५.०० मात्र बाँकी छ",
  ],
  ["Your role, viewer, does not allow this.", "तपाईंको भूमिका (दर्शक) ले यो काम गर्न मिल्दैन।"],
  ["Khalti gave no usable answer. HTTP 503: Down. Later", "Khalti बाट काम लाग्ने जवाफ आएन। HTTP 503: Down. Later"],
  [
    "eSewa refused the saved credentials. eSewa refused the secret key.",
    "eSewa ले सेभ गरिएको गोप्य विवरण मानेन। eSewa ले गोप्य कुञ्जी मानेन।",
  ],
])("the error %j is translated as far as it is ours", (english, nepali) => {
  expect([en.error(english), ne.error(english)]).toEqual([english, nepali]);
});

test("a postposition joins a Nepali word, and stands apart from any other", () => {
  const paid = (merchant) => ne("Paid to {merchant}", { merchant });
  expect([paid("फेसन हाउस"), paid("Himal Tea")]).toEqual(["फेसन हाउसलाई तिरिएको", "Himal Tea लाई तिरिएको"]);
  expect(renderToStaticMarkup(ne.rich("Paid to {merchant}", { merchant: "हाउस" }))).toBe("हाउसलाई तिरिएको");
});

test.each([
  ["must be an email address", "इमेलमा सही इमेल ठेगाना लेख्नुहोस्।"],
  ["is required", "इमेल आवश्यक छ।"],
])("the complaint %j makes one sentence with its label", (complaint, sentence) => {
  expect(ne("{label} {complaint}.", { label: ne("Email"), complaint: ne.error(complaint) })).toBe(sentence);
});

test.each([
  ["abc", /^First date must be a date like/, /^[^a-z]+$/i],
  ["2083/8/30", /^First date is not a real date/, /मिलेन: मंसिर २०८३ मा २९ दिन मात्र छन्।$/],
])("the filter from=%s is refused by its label, in each language", async (from, english, nepali) => {
  const { message } = await Promise.try(() => parse(periodQuery, { from })).catch((error) => error);
  expect(describeFilterError(en, message)).toMatch(english);
  expect(describeFilterError(ne, message)).toMatch(nepali);
});
