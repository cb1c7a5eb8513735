import { expect, test } from "vitest";
import type { SheetRow } from "@/lib/spreadsheets";
import { columnMatcher, findHeader } from "./header";

const rowsOf = (...rows: string[][]): SheetRow[] => rows.map((cells, index) => ({ number: index + 1, cells }));

test("the header is the row that names the most columns, below a title that names one", () => {
  const rows = rowsOf(["Statement"], ["Status", "ALL"], ["S.N.", " reference_CODE ", "STATUS:"], ["1", "A1", "Done"]);
  const names = { reference: ["Reference Code"], status: ["Status"], fee: ["Fee"] };
  expect(findHeader(rows, columnMatcher(names))).toEqual({ row: rows[2], columns: { reference: 1, status: 2 } });
});

test("headings that differ only by a sign are told apart, and a hyphen in a word is no sign", () => {
  const names = { received: ["Amount(+) Rs"], sent: ["Amount(-) Rs"], email: ["email"] };
  expect(findHeader(rowsOf(["Amount (−) Rs.", "Amount(+)Rs", "E-mail"]), columnMatcher(names))?.columns).toEqual({
    sent: 0,
    received: 1,
    email: 2,
  });
});

test("the surer name wins, then the first column, and a column serves one field", () => {
  const names = { phone: ["mobile", "contact"], other: ["mobile"] };
  expect(findHeader(rowsOf(["Contact", "Mobile", "Mobile"]), columnMatcher(names))?.columns).toEqual({
    phone: 1,
    other: 2,
  });
});

test("rows that name nothing have no header", () => {
  expect(findHeader(rowsOf(["Sita", ""]), columnMatcher({ name: ["name"] }))).toBeNull();
});

test("a heading in two languages goes by either", () => {
  const match = columnMatcher({ name: ["name"], group: ["कक्षा"] });
  expect(match(["Std / कक्षा", "Name (Guardian)", "Name (नाम)"])).toEqual({ group: 0, name: 2 });
});
