import { expect, test } from "vitest";
import { formatDateTime } from "./dates";
import { rangeEnd } from "./schemas/fields";

test("a Kathmandu day runs from 18:15 UTC", () => {
  expect(formatDateTime("2026-12-19T18:15:00Z")).toBe("20 Dec 2026, 00:00");
  expect(rangeEnd("from").parse("2026-12-20").toISOString()).toBe("2026-12-19T18:15:00.000Z");
  expect(rangeEnd("to").parse("2026-12-20").toISOString()).toBe("2026-12-20T18:14:59.999Z");
});

test("an offset whose plus became a space is still read", () => {
  expect(rangeEnd("from").parse("2026-12-20T00:00:00 05:45").toISOString()).toBe("2026-12-19T18:15:00.000Z");
});
