import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { ListChoices } from "@/lib/customer-list";
import type { Sheet } from "@/lib/spreadsheets";
import { type CustomerList, readCustomerList } from "./list";

/** Each line is a row, with `|` between its cells. */
function sheetOf(lines: string[], name: string | null = null): Sheet {
  const rows = lines.map((line, index) => ({ number: index + 1, cells: line.split("|") }));
  return { name, rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}
const read = (lines: string[], choices?: ListChoices): CustomerList => readCustomerList([sheetOf(lines)], choices);
const messages = ({ problems }: CustomerList): string[] => problems.map(({ row, message }) => `${row}: ${message}`);

test.each([
  "S.N.|Guardian's Name|Name of the Student|Roll No.|Class|Sec|Contact No.|E-mail|Fee Plan|Discount (%)|Previous Due (Rs.)",
  "क्र.सं.|अभिभावकको नाम|विद्यार्थीको नाम, थर|रोल नं.|कक्षा|सेक्सन|अभिभावकको मोबाइल नं.|इमेल|योजना|छुट प्रतिशत|बाँकी रकम",
])("a class list below a title is read by its headings: %s", (headings) => {
  const list = read([
    "Sunrise Academy",
    "Class|5",
    "",
    headings,
    "1|Hari Rai|सीता  राई|००७|5|A|984-1234567|sita@example.com|Tuition|12.5|रु १,५००/-",
    "2|Gita Lama|Ram Lama|8|Nursery|B|-|N/A||0|0",
  ]);
  expect(list.problems).toEqual([]);
  expect(list.customers).toEqual([
    {
      row: 5,
      name: "सीता राई",
      phone: "+9779841234567",
      email: "sita@example.com",
      reference: "007",
      group: "5A",
      plan: "Tuition",
      discount: { percent: 12.5 },
      opening_due: 150_000,
    },
    {
      row: 6,
      name: "Ram Lama",
      phone: null,
      email: null,
      reference: "8",
      group: "Nursery B",
      plan: null,
      discount: null,
      opening_due: null,
    },
  ]);
});

test("a serial number is no reference, a monthly fee is no due, and a guardian is no customer", () => {
  const list = read(["S.N.|Father's Name|Monthly Fee|Phone", "1|Hari|1500|9841234567"]);
  expect(list.columns).toEqual({ phone: 3 });
  expect(messages(list)).toEqual(["1: No column has a heading like Name. Choose the column of names."]);
});

test("an admission number comes before a roll number", () => {
  expect(read(["Roll|Name|Admission No", "1|Sita|A-204"]).customers[0]?.reference).toBe("A-204");
});

test("the parts of a name are joined, and a full name is left as it is", () => {
  expect(read(["Surname|First Name|Middle Name", "Rai|Ram|Bahadur"]).customers[0]?.name).toBe("Ram Bahadur Rai");
  expect(read(["Name|Last name", "Ram Rai|Rai"]).customers[0]?.name).toBe("Ram Rai");
});

test("totals, repeated headings, titles and spare numbered rows are no customers", () => {
  const list = read([
    "|Sunrise Academy",
    "SN|Name|Due",
    "1|Total Fitness|100",
    "2||",
    "|Sub-total:|100",
    "|Sunrise Academy",
    "SN|NAME|Due",
    "1|कुल बहादुर|200",
    "जम्मा||300",
    "|Prepared by: Gita",
    "|```",
  ]);
  expect([list.customers.map(({ name }) => name), list.problems]).toEqual([["Total Fitness", "कुल बहादुर"], []]);
  expect(list.skipped).toEqual([5, 6, 7, 9, 10]);
});

test("a last row with only an amount is a total if it is the sum, and else lacks a name", () => {
  expect(read(["Name|Due", "Sita|100", "Ram|200", "|300"]).problems).toEqual([]);
  expect(messages(read(["Name|Due", "Sita|100", "Ram|200", "|250"]))).toEqual(["4: name is required."]);
});

test.each([
  ["9841234567.0", "+9779841234567"],
  ["9.841234567E+09", "+9779841234567"],
  ["9,84,12,34,567", "+9779841234567"],
  ["9779841234567", "+9779841234567"],
  ["9841234567 / 9801234567", "+9779841234567"],
  ["14412345", "+97714412345"],
])("the phone %s is %s", (cell, phone) => {
  expect(read(["Name|Phone", `Sita|${cell}`]).customers[0]?.phone).toBe(phone);
});

test.each([
  ["Discount", "10%", { percent: 10 }],
  ["Discount", "Rs 50", { amount: 5000 }],
  ["Discount", "500", { amount: 50_000 }],
  ["Discount (Rs)", "50", { amount: 5000 }],
  ["Discount %", "Rs. 50", { amount: 5000 }],
])("under %s, %s is %o", (heading, cell, discount) => {
  expect(read([`Name|${heading}`, `Sita|${cell}`]).customers[0]?.discount).toEqual(discount);
});

test("a small discount without a unit is asked about", () => {
  const lines = ["Name|Discount", "Sita|50"];
  expect(read(lines).problems[0]?.faults).toMatchObject([{ field: "discount", mendedBy: "discount_unit" }]);
  expect(read(lines, { discount_unit: "percent" }).customers[0]?.discount).toEqual({ percent: 50 });
});

test.each([
  ["Phone", "9.84123E+09", 'phone "9.84123E+09" has lost digits, because Excel'],
  ["Phone", "97412345", "must be a mobile number"],
  ["Member ID", "1.23457E+15", "has lost digits"],
  ["Email", "sita@", "must be an email address"],
  ["Class", "?????", "has lost its letters"],
  ["Class", "à¤•à¤•", "has lost its letters"],
  ["Plan", "#N/A", "is a formula that has no value"],
  ["Due", "-500", "must not be negative"],
  ["Due", "(500.00)", "must not be negative"],
  ["Due", "1,5", "comma"],
  ["Due", "99999999999", "must be at most Rs 10,00,00,000.00"],
  ["Discount %", "150", "must be at most 100%"],
  ["Due", "1|500", "more cells than there are headings"],
])("under %s, %s is refused", (heading, cell, words) => {
  const list = read([`Name|${heading}`, "", `Sita|${cell}`, "Ram|"]);
  expect(list.problems).toMatchObject([{ row: 3, message: expect.stringContaining(words) }]);
  expect(list.customers.map(({ name }) => name)).toEqual(["Ram"]);
});

test("dues that are merged over two siblings are not owed twice", () => {
  const sheet = sheetOf(["Name|Due", "Sita|500", "Ram|500"], "List");
  Object.assign(sheet.rows[2] ?? {}, { merged: [1] });
  expect(readCustomerList([sheet]).problems).toMatchObject([{ row: 3, faults: [{ field: "opening_due" }] }]);
  expect(readCustomerList([sheet], { corrections: [{ row: 3, column: 1, text: "250" }] }).problems).toEqual([]);
});

test("roll numbers that repeat across classes can take the class before them, and within one cannot", () => {
  const lines = ["Name|Class|Roll", "Sita|5A|12", "Ram|5B|12"];
  expect(read(lines).problems).toMatchObject([{ row: 3, faults: [{ mendedBy: "group_in_reference" }] }]);
  const list = read([...lines, "Gita|5B|12"], { group_in_reference: true });
  expect(list.customers.map(({ reference }) => reference)).toEqual(["5A-12", "5B-12"]);
  expect(messages(list)).toEqual(['4: reference "12" is the same as in row 3.']);
});

test.each([
  ["a second table in another order", ["Name|Roll|Class", "Sita|1|5", "Name|Class|Roll"], "3: These headings"],
  ["a list in Preeti", ["qm=;+=|gfd y/", "!|;Ltf /fO{"], "1: The file is typed in a font like Preeti"],
  ["headings alone", ["Name|Roll"], "1: There are no customers"],
])("%s is named", (_, lines, start) => {
  expect(messages(read(lines))).toEqual([expect.stringContaining(start)]);
});

test("the first sheet with names is read, unless another is chosen", () => {
  const sheets: [Sheet, ...Sheet[]] = [sheetOf(["Notes"]), sheetOf(["Name", "Sita"]), sheetOf(["Name", "Ram"])];
  expect(readCustomerList(sheets).customers[0]?.name).toBe("Sita");
  expect(readCustomerList(sheets, { sheet: 2, group: "6" }).customers).toMatchObject([{ name: "Ram", group: "6" }]);
  expect(() => readCustomerList(sheets, { sheet: 3 })).toThrow("no such sheet");
});

test("choices replace guesses, and rows can be corrected or left out", () => {
  const list = read(["Name|Roll|Phone|Who", "x|1|98|Sita", "x|2||", "x|3||Ram"], {
    columns: { name: 3, reference: null },
    corrections: [{ row: 2, column: 2, text: "9841234567" }],
    left_out: [3],
  });
  expect(list.problems).toEqual([]);
  expect(list.customers).toMatchObject([{ name: "Sita", phone: "+9779841234567", reference: null }, { name: "Ram" }]);
  expect(read(["Sita|5"], { header_row: 0, columns: { name: 0, group: 1 } }).customers).toMatchObject([{ group: "5" }]);
});

test("whatever its cells hold, a row with a name is a customer or a problem", () => {
  const header = { number: 1, cells: ["Name", "Phone", "Email", "Roll", "Class", "Plan", "Discount", "Due"] };
  fc.assert(
    fc.property(fc.array(fc.string({ unit: "binary" }), { maxLength: 7 }), (cells) => {
      const list = readCustomerList([{ name: null, rows: [header, { number: 2, cells: ["Sita", ...cells] }] }]);
      expect([...list.customers, ...list.problems].map(({ row }) => row)).toEqual([2]);
    }),
  );
});
