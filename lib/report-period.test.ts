import { expect, test } from "vitest";
import { periodAfter, periodBefore, recentMonths, reportPeriod } from "./report-period";

const TODAY = "2026-12-20";

test.each([
  [{}, "bs", "2026-12-16", "2027-01-14"],
  [{ period: "ad_month" }, "ad", "2026-12-01", "2026-12-31"],
  [{ period: "yesterday" }, "day", "2026-12-19", "2026-12-19"],
  [{ period: "7d" }, undefined, "2026-12-14", TODAY],
  [{ from: "2025-07-17", to: "2026-07-16" }, "fiscal_year", "2025-07-17", "2026-07-16"],
  [{ from: "2024-02-01", to: "2024-02-29" }, "ad", "2024-02-01", "2024-02-29"],
  [{ from: "2026-12-03" }, undefined, "2026-12-03", TODAY],
  [{ to: "2026-12-18" }, undefined, "2026-12-16", "2026-12-18"],
])("%o is a period that a step back and a step on return to", (query, unit, from, to) => {
  const period = reportPeriod(query, TODAY);
  expect(period).toEqual({ unit, from, to });
  const before = reportPeriod(periodBefore(period), TODAY);
  expect(before.unit).toBe(unit);
  expect(periodAfter(before)).toEqual({ from, to });
});

test("recent months go back across a year's end", () => {
  expect(recentMonths("ad", "2027-01-31", 2).map(({ from }) => from)).toEqual(["2027-01-01", "2026-12-01"]);
});
