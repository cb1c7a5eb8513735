import { expect, test } from "vitest";
import { MEGABYTE } from "@/lib/spreadsheets";
import { PACKAGE_ROOT } from "@/server/platform/config/package-root";
import { workbook } from "@/testing/workbooks";
import { readSpreadsheet } from "./read";
import { runParser } from "./run-parser";

const APP = { packageRoot: PACKAGE_ROOT };
const LIMITS = { maxBytes: 10 * MEGABYTE, maxRows: 10_000 };
const JOB = { ...LIMITS, maxMemoryMb: 450, timeoutMs: 50_000 };

test("a workbook at the limit of rows is read whole", async () => {
  const rows = Array.from({ length: LIMITS.maxRows }, (_, index) => [`विद्यार्थी ${index}`, 9841000000 + index, "5A"]);
  const [sheet] = await readSpreadsheet(
    APP,
    new Blob([workbook({ List: [["Name", "Phone", "Class"], ...rows] })]),
    LIMITS,
  );
  expect(sheet.rows).toHaveLength(10_001);
  expect(sheet.rows.at(-1)).toEqual({ number: 10_001, cells: ["विद्यार्थी 9999", "9841009999", "5A"] });
});

test.each([
  ["a large file", "x".repeat(10 * MEGABYTE + 1), "larger than 10 MB"],
  ["a long one", "Sita\n".repeat(20_000), "more than 10,000 rows"],
  ["an empty one", "", "has no rows"],
  ["a PDF", "%PDF-1.7", "This is a PDF"],
])("%s is refused with its cause", async (_, text, message) => {
  await expect(readSpreadsheet(APP, text, LIMITS)).rejects.toThrow(message);
});

test.each([{ maxMemoryMb: 30 }, { timeoutMs: 1 }])("a parser is stopped at its limit of %o", async (limit) => {
  const endless = Buffer.from(`a,b${"\n".repeat(9 * MEGABYTE)}`);
  expect(await runParser(APP, endless, { ...JOB, ...limit })).toEqual({ cause: "too_much" });
});

test("files wait their turn, and beyond a short queue are refused", async () => {
  const results = await Promise.allSettled(Array.from({ length: 9 }, () => runParser(APP, Buffer.from("Sita"), JOB)));
  expect(results.map(({ status }) => status)).toEqual([...Array(8).fill("fulfilled"), "rejected"]);
  expect(results[8]).toMatchObject({ reason: { code: "rate_limited" } });
});
