import { expect, test } from "vitest";
import { monthStatus } from "./month-standing";

const esewa = (uncovered, open) => [{ provider: "esewa", uncovered, open }];

test.each([
  [esewa(1, 1), "2026-11-30", "has_differences"],
  [esewa(0, 0), "2026-11-30", "running"],
  [esewa(1, 0), "2026-12-01", "needs_statement"],
  [esewa(0, 0), "2026-12-01", "reconciled"],
  [[], "2026-12-01", "nothing"],
])("November with %j on %s is %s", (standings, today, status) => {
  expect(monthStatus(standings, { from: "2026-11-01", to: "2026-11-30" }, today)).toBe(status);
});
