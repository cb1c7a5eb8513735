import { expect, test } from "vitest";
import { formatBs } from "./calendar";
import { rangeBefore, resolvePeriod } from "./period";

test.each([
  ["2025-07-16", "2024-07-16"],
  ["2025-07-17", "2025-07-17"],
  ["2026-12-20", "2026-07-17"],
  ["2027-04-01", "2026-07-17"],
])("on %s the fiscal year began on %s", (today, from) => {
  expect(resolvePeriod({ period: "fiscal_year" }, today)).toEqual({ from, to: today });
});

test("BS months turn with the year on Baisakh 1", () => {
  expect([formatBs("2026-04-14"), formatBs("2026-04-14", "ne")]).toEqual(["1 Baisakh 2083", "१ बैशाख २०८३"]);
  expect(resolvePeriod({ period: "bs_month" }, "2026-04-20")).toEqual({ from: "2026-04-14", to: "2026-04-20" });
  expect(resolvePeriod({ period: "last_bs_month" }, "2026-04-20")).toEqual({ from: "2026-03-15", to: "2026-04-13" });
});

test("the period before is as long, and ends the day before", () => {
  expect(rangeBefore({ from: "2026-03-01", to: "2026-03-07" })).toEqual({ from: "2026-02-22", to: "2026-02-28" });
});

test("beyond the table BS is left out, and nothing breaks", () => {
  expect(formatBs("2040-01-01")).toBe("");
  expect(() => resolvePeriod({ period: "bs_month" }, "2040-01-01")).toThrow("beyond our Bikram Sambat table");
});

test.each([
  ["yesterday", "2026-12-19", "2026-12-19"],
  ["ad_month", "2026-12-01", "2026-12-20"],
  ["last_ad_month", "2026-11-01", "2026-11-30"],
  ["last_fiscal_year", "2025-07-17", "2026-07-16"],
])("%s runs from %s to %s", (period, from, to) => {
  expect(resolvePeriod({ period }, "2026-12-20")).toEqual({ from, to });
});
