import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mangled } from "@/testing/fuzz/values";
import { addDays, formatBs, spellDate, toBs } from "./calendar";
import { formatDay } from "./dates";
import { parseTypedDay, spellForTyping } from "./typed-day";

test.each([
  "30 Poush 2083",
  "2083 Poush 30",
  "Poush 30, 2083",
  "30th paush 2083 B.S.",
  "30-PUSH-2083",
  "२०८३ पुस ३०",
  "२०८३ साल पौष ३० गते",
  "वि.सं. २०८३।०९।३०",
  "30/09/2083",
  "09/30/2083",
  " 2083.09.30 BS\u200B",
  "2027/1/14",
  "14 Jan 2027",
  "January 14th, 2027",
  "१४ जनवरी २०२७",
])("%j is 14 January 2027", (typed) => {
  expect(parseTypedDay(typed)).toEqual({ day: "2027-01-14" });
});

test.each([
  ["२०८३।०८।०१", "2026-11-17"],
  ["05/05/2026", "2026-05-05"],
  ["2059-12-31", "2059-12-31"],
  ["2060-01-01", "2003-04-14"],
  ["2091-01-01", "2091-01-01"],
  ["2099-12-31", "2099-12-31"],
  ["2083-09-20 AD", "2083-09-20"],
  ["0001-01-01", "0001-01-01"],
])("%j is %s", (typed, day) => {
  expect(parseTypedDay(typed)).toEqual({ day });
});

test.each(
  [
    "Baishakh Vaisakh Baisakha वैशाख",
    "Jeth Jeshtha Jyeshtha जेष्ठ",
    "Ashar Ashadh Aashad आषाढ",
    "Shravan Srawan Saun श्रावण",
    "Bhadau Bhadra भाद्र",
    "Ashoj Ashwin Aswin आश्विन",
    "Kartika Katik कार्तिक",
    "Mangshir Marga मङ्सिर मंसीर",
    "Pous Pus Pausha पुष पूस",
    "Maagh Magha",
    "Phalgun Phagun फाल्गुन",
    "Chait Chaitra चैत्र",
  ].map((names, index) => [index + 1, names]),
)("month %i is also spelt %s", (month, names) => {
  for (const name of names.split(" "))
    expect(parseTypedDay(`7 ${name} 2083`), name).toEqual(parseTypedDay(`2083-${month}-7`));
});

test.each([
  ["2083/8/30", "Mangsir 2083 has 29 days"],
  ["2026-02-30", "Feb 2026 has 28 days"],
  ["01/02/2026", "two ways"],
  ["05/09/2083", "two ways"],
  ["30 Poush 2026", "a month in BS and a year in AD"],
  ["20 Dec 2083", "a month in AD and a year in BS"],
  ["2099-01-01 BS", "from 2060 to 2090"],
  ["2083-13-01", "months run from 1 to 12"],
  ["30/09/83", "must be a date like"],
  ["30 Pouch 2083", "must be a date like"],
])("%j is told: %s", (typed, complaint) => {
  expect(parseTypedDay(typed).complaint).toContain(complaint);
});

test("any day is read back from each way in which we show it", async () => {
  await fc.assert(
    fc.property(fc.nat(11_000), (offset) => {
      const day = addDays("2003-04-14", offset);
      for (const shown of [day, formatDay(day), spellDate(toBs(day)), formatBs(day), formatBs(day, "ne")])
        expect(parseTypedDay(shown), shown).toEqual({ day });
    }),
  );
});

test("a far day in AD survives a form, also in a year that would be read as BS", async () => {
  await fc.assert(
    fc.property(fc.nat(30_000), (offset) => {
      const day = addDays("2030-01-01", offset);
      for (const locale of ["en", "ne"]) expect(parseTypedDay(spellForTyping(day, locale))).toEqual({ day });
    }),
  );
});

test("any text gives a complaint, or a day that exists", async () => {
  await fc.assert(
    fc.property(mangled("2083-09-30", "30 Poush 2083", "२०८३।०८।०१", "28/02/2026 AD"), (typed) => {
      const { day, complaint } = parseTypedDay(typed);
      expect(complaint === undefined ? addDays(day, 0) : undefined).toBe(day);
    }),
    { numRuns: 3000 },
  );
});

test("a Nepali form shows a day in BS", () => {
  expect(spellForTyping("2027-01-14", "ne")).toBe("३० पुस २०८३");
});
