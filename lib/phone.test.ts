import { expect, test } from "vitest";
import { normalizePhone } from "./phone";

test.each(["9812345678", "+977 981-2345678", "977-9812345678", "009779812345678", "९८१२३४५६७८"])(
  "%s is stored as E.164",
  (typed) => {
    expect(normalizePhone(typed)).toBe("+9779812345678");
  },
);

test("a number that itself starts with 977 is not taken for a country code", () => {
  expect(normalizePhone("9771234567")).toBe("+9779771234567");
});

test.each(["981234567", "9512345678", "+977123", "call me"])("%s is refused", (typed) => {
  expect(normalizePhone(typed)).toBeNull();
});
