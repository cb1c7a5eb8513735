import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_TOTAL } from "@/lib/money";
import { scenarioOf } from "@/lib/test-values";
import { directConnection } from "@/testing/direct-connection";
import { REAL_PROVIDERS } from "./real";
import { plainRemark } from "./remark";

const awkward = fc.constantFrom(
  "इलाम चिया ",
  "क्षि",
  "२",
  ",",
  "=",
  ",TOKEN=TOKEN",
  "&",
  "?",
  "+",
  "%",
  "\n",
  " ",
  "🍵",
  '"',
  "Tea",
);
const description = fc.oneof(
  fc.constant(null),
  fc.string({ unit: awkward, size: "large" }),
  fc.string({ unit: "grapheme", maxLength: 500, size: "max" }),
);
const total = fc.integer({ min: 1000, max: MAX_TOTAL }).filter((paisa) => !scenarioOf(paisa));

// Each simulator checks the signature and the length limits on its own.
test.each(REAL_PROVIDERS)("$name takes a payment with any description and total", async (provider) => {
  const { begin } = await directConnection(provider);
  const property = fc.asyncProperty(fc.record({ description, total }), async (order) => {
    const attempt = await begin(order);
    const { location } = await attempt.press("pay");
    expect(location.length).toBeLessThan(2000);
    if (provider.readReturn) expect(attempt.read(location).authentic).toBe(true);
    expect(await attempt.check()).toMatchObject({ outcome: "paid", amount: order.total });
  });
  await fc.assert(property, { numRuns: 25 });
});

test.each([
  ["Café, size=२ kg", "Cafe size 2 kg"],
  ["इलाम चिया", "Payment"],
  ["Order 7 - green tea and a pot", "Order 7 - green tea"],
])("the remark for %j is %j", (text, remark) => {
  expect(plainRemark(text, 20)).toBe(remark);
});
