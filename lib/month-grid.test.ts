import { expect, test } from "vitest";
import { addDays, formatBs } from "./calendar";
import { addMonths, nearestPickable, spellDay, weeksAround } from "./month-grid";
import { parseTypedDay } from "./typed-day";

const [first, last] = [nearestPickable("1900-01-01"), nearestPickable("2999-01-01")];

test("a month's days stand under their weekdays, in either calendar", () => {
  const poush = weeksAround("bs", "2026-12-20");
  expect(poush[0]).toEqual([null, null, null, "2026-12-16", "2026-12-17", "2026-12-18", "2026-12-19"]);
  expect(formatBs(addDays(poush.flat().findLast(Boolean), 1))).toBe("1 Magh 2083");
  expect(weeksAround("ad", "2028-02-10").flat().filter(Boolean)).toHaveLength(29);
});

test("a month on keeps the date, or takes a shorter month's last, and stops at the table's ends", () => {
  expect(addMonths("ad", "2026-01-31", 1)).toBe("2026-02-28");
  expect(addMonths("ad", "2026-03-31", -12)).toBe("2025-03-31");
  expect(formatBs(addMonths("bs", "2026-12-20", 4))).toBe("5 Baisakh 2084");
  expect([addMonths("bs", first, -1), addMonths("ad", last, 12)]).toEqual([first, last]);
  expect([formatBs(first), formatBs(last)]).toEqual(["1 Baisakh 2060", "30 Chaitra 2090"]);
});

test("whatever the picker writes is read back as the same day", () => {
  for (let day = last; day >= first; day = addDays(day, -23))
    for (const era of ["ad", "bs"])
      for (const locale of ["en", "ne"]) expect(parseTypedDay(spellDay(era, day, locale))).toEqual({ day });
});
