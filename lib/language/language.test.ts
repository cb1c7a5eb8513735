import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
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
  ["must be at most 200 characters", "बढीमा 200 अक्षरको हुनुपर्छ"],
  ["Your role, viewer, does not allow this.", "तपाईंको भूमिका (दर्शक) ले यो काम गर्न मिल्दैन।"],
  ["Khalti gave no usable answer. HTTP 503: Down. Later", "Khalti बाट काम लाग्ने जवाफ आएन। HTTP 503: Down. Later"],
  [
    "eSewa refused the saved credentials. eSewa refused the secret key.",
    "eSewa ले सेभ गरिएको गोप्य विवरण मानेन। eSewa ले गोप्य कुञ्जी मानेन।",
  ],
])("the error %j is translated as far as it is ours", (english, nepali) => {
  expect([en.error(english), ne.error(english)]).toEqual([english, nepali]);
});
