import library from "bikram-sambat";
import { expect, onTestFinished, test } from "vitest";
import { correctBsTable, parseBsCorrections } from "./bs-table";
import { addDays, fiscalYearOf, fromBs, isProvisional, toBs } from "./calendar";

const YEAR_2084 = "2084=31,32,31,32,31,30,30,30,29,29,30,31";

test("uncorrected, days convert as the library's do, to the end of its table", () => {
  for (let day = "2003-04-14"; day < "2034-04-14"; day = addDays(day, 13)) {
    expect(toBs(day)).toEqual(library.toBik(day));
    expect(fromBs(toBs(day))).toBe(day);
  }
  expect([toBs("2034-04-13")?.year, toBs("2034-04-14"), toBs("1913-04-12")]).toEqual([2090, null, null]);
});

test("the fiscal year starts on Shrawan 1", () => {
  expect(["2026-07-16", "2026-07-17"].map(fiscalYearOf)).toEqual(["2082-83", "2083-84"]);
});

test("a corrected year is used, and trusted unless a year before it is not", () => {
  onTestFinished(() => correctBsTable({}));
  expect(["2027-04-13", "2027-04-14"].map(isProvisional)).toEqual([false, true]);
  correctBsTable(parseBsCorrections(` ${YEAR_2084}; 2086: 31 31 32 31 31 31 30 29 30 29 30 30;`).corrections);
  expect(fromBs({ year: 2084, month: 3, day: 1 })).toBe("2027-06-16");
  expect(["2028-04-13", "2028-04-14", "2029-06-01"].map(isProvisional)).toEqual([false, true, true]);
});

test.each([
  ["2084=31,32", "twelve lengths"],
  [YEAR_2084.replace("2084", "2027"), "a BS year"],
  [YEAR_2084.replace("29,29", "28,30"), "not 29 to 32"],
  [YEAR_2084.replace("29,29", "30,30"), "368 days"],
  [`${YEAR_2084};${YEAR_2084}`, "twice"],
])("%s is refused: %s", (text, cause) => {
  expect(parseBsCorrections(text).complaint).toContain(cause);
});
