import { expect, test } from "vitest";
import { isReadable, STATEMENT_LIMITS } from "@/lib/statement-upload";
import { parseDelimited } from "@/server/platform/spreadsheets/parser/delimited";
import { readTable } from "./read";
import { findTable } from "./table";

function read(rows, choices = {}) {
  return readTable(findTable([parseDelimited(rows.join("\n"), STATEMENT_LIMITS)], choices), choices);
}
const plain = (...rows) => read(["Reference,Date,Amount,Status,Fee", ...rows]);
const amounts = ({ lines }) => lines.map(({ amount }) => amount);

const esewa = (total) => [
  "Statement Report",
  "From Date,Sun Nov 01 00:00:00 NPT 2026,To Date,Mon Nov 30 23:59:59 NPT 2026",
  "Channel,ALL,Dr/Cr,ALL",
  "Reference Code,Date Time,Description,Dr.,Cr.,Status,Balance (NPR),Channel",
  '1234E56,2026-11-09 18:20:05.0,Total,0.0,"1,400.5",COMPLETE,1,App',
  "0AB0002,2026-11-08 09:00:00.0,Paid for tea,30.0,0.0,COMPLETE,1,App",
  "0AB0001,2026-11-07 09:00:00.0,From Sita,0.0,99.0,CANCELED,1,App",
  `,,Total,30.0,${total}`,
  "Total,3",
  "Pending,0",
];
const NPS =
  "S.N,Transaction Id,Merchant Transaction Id,Merchant Description,Transaction Amount,Status,CbsMessage,Service Charge,ApiUserName,Created Date";

test("eSewa's wallet: the period is the title's, and only completed credits are lines", () => {
  expect(read(esewa("1400.5"))).toMatchObject({
    preset: "esewa",
    period: { from: "2026-11-01", to: "2026-11-30" },
    lines: [
      { row: 5, providerReference: "1234E56", amount: 140_050, fee: null, time: new Date("2026-11-09T12:35:05Z") },
    ],
    leftOut: { paid_out: 1, not_moved: 1, other: 3 },
    problems: [],
  });
});

test("a total may count failed rows, and one that fits nothing is refused with both sums", () => {
  expect(read(esewa("1499.5")).problems).toEqual([]);
  expect(read(esewa("1600")).problems).toEqual([
    { row: 8, message: expect.stringMatching(/Rs 1,600.00.*Rs 1,499.50/) },
  ]);
  expect(plain("A,2026-11-09,5,Success,", ",,6,,").problems).toMatchObject([{ row: 3 }]);
  expect(plain("A,2026-11-09,5,Success,", "Total Amount:,,6,,").problems).toMatchObject([{ row: 3 }]);
});

test("Khalti's wallet: the sign in a heading tells money in, and the time has its own column", () => {
  const reading = read([
    "Transaction ID,Transaction State,Transaction Date,Transaction Time,Description,Reference,Amount(-) Rs,Amount(+) Rs",
    "aB1,Completed,2026-11-09,08:15:30,,,40,",
    "aB2,Refunded,2026-11-09,00:15:30,,x,,60",
  ]);
  expect(reading).toMatchObject({
    preset: "khalti",
    lines: [{ providerReference: "aB2", amount: 6000, day: "2026-11-09", time: new Date("2026-11-08T18:30:30Z") }],
  });
});

test("NPS: the month comes first, and a fee's half paisa is rounded up", () => {
  const reading = read([NPS, "1,700,B1,Tea,900.00,Success,done|ok,1.005,api,11/2/2026 12:05:00 AM"]);
  expect(isReadable(reading)).toBe(true);
  expect(reading.lines).toMatchObject([{ ourReference: "B1", fee: 101, time: new Date("2026-11-01T18:20:00Z") }]);
});

test("a row whose cells have shifted, or that is cut short, is named", () => {
  const good = "1,700,B1,Tea,900.00,Success,ok,1.000,api,11/22/2026";
  const reading = read([NPS, good, good, good.replace("ok", "ok,2"), "4,701,B2,Tea,90"]);
  expect(reading.problems.map(({ row }) => row)).toEqual([4, 5]);
  expect(read(["Reference,Amount,Fee", "A,1,500,", "B,20,"]).problems).toMatchObject([{ row: 2 }]);
});

test("a bank's: balances, repeated headings and pages' totals are passed over", () => {
  const header = "Date,Value Date,Description,Debit,Credit,Balance";
  const reading = read([
    "Statement period: 01/04/2026 to 30/04/2026",
    header,
    "01-Apr-2026,,Opening Balance,-,500,500",
    '14-Apr-2026,,CIPS/1,-,"1,00,000.00",1',
    ",,Page total,,100000,",
    header,
    "15-Apr-26,,Rent,20,-,1",
    "16-Apr-26,,CIPS/2,,7,1",
    ",,Page total,20,7,",
    ",,Total,20,100007,",
    "Closing Balance,,,,100487,",
    "This is a computer generated statement",
  ]);
  expect(reading).toMatchObject({
    preset: "bank",
    isBank: true,
    problems: [],
    period: { from: "2026-04-01", to: "2026-04-30" },
  });
  expect(amounts(reading)).toEqual([10_000_000, 700]);
});

test("money out is told by a sign, brackets or a mark", () => {
  const signed = ["-5", "(5.00)", "Rs -5", "Rs. -5", "5-", "−5", "5 Dr", "+6", "6 Cr", "रु ६", "Rs. 6/-", "6.000"];
  const reading = plain(...signed.map((amount) => `A,2026-11-09,${amount},Success,`));
  expect([amounts(reading), reading.leftOut.paid_out]).toEqual([Array(5).fill(600), 7]);
  for (const heading of ["Dr/Cr", "Type"]) {
    const marked = read([`Ref,Amount,${heading}`, "A,5,DR", "B,6,Cr.", "C,7,X"]);
    expect([amounts(marked), marked.problems]).toMatchObject([[600], [{ row: 4 }]]);
  }
});

test.each([
  ["2026-11-09T18:30:00Z", "2026-11-10", "2026-11-09T18:30:00Z"],
  ["2026-11-09T10:00:00.123+05:45", "2026-11-09", "2026-11-09T04:15:00Z"],
  ["19.11.2026 12:30 pm", "2026-11-19", "2026-11-19T06:45:00Z"],
  ['"Nov 9, 2026, 1:00 PM"', "2026-11-09", "2026-11-09T07:15:00Z"],
  ["11/19/26", "2026-11-19", null],
  ["२०८३/०१/०१", "2026-04-14", null],
])("the date %s", (date, day, time) => {
  expect(plain(`A,${date},5,Success,`).lines).toMatchObject([{ day, time: time && new Date(time) }]);
});

test("the order of day and month comes from the whole column, or is asked for", () => {
  const rows = ["Ref,Date,Amount", "A,03/04/2026,5"];
  expect(read(rows).twoWayDate).toEqual({ example: "03/04/2026", order: null });
  expect(isReadable(read(rows))).toBe(false);
  expect(read(rows, { day_order: "month_first" }).lines[0].day).toBe("2026-03-04");
  expect(read([...rows, "B,13/04/2026,5"], { day_order: "month_first" }).lines[0].day).toBe("2026-04-03");
  expect(read([...rows, "B,13/04/2026,5", "C,04/14/2026,5"]).problems).toMatchObject([{ row: 4 }]);
  expect(read([rows[0], "A,2026-03-04,5", "B,13/04/2026,5"]).problems[0].message).toContain("swapped");
});

test("an unknown status is asked about", () => {
  const rows = ["Ref,Amount,Status", "A,5,Reversed", "B,6,", "C,7,Success"];
  expect(read(rows).statuses).toEqual([
    ["Reversed", null],
    ["", null],
  ]);
  const answered = read(rows, {
    statuses: [
      ["reversed", true],
      ["", false],
    ],
  });
  expect([isReadable(answered), amounts(answered)]).toEqual([true, [500, 700]]);
});

test.each([
  ["1.00099E+11,2026-11-09,5,Success,", "Excel took it for a number"],
  ["A,2026-11-31,5,Success,", "not a real date"],
  ["A,,5,Success,", "must be a date"],
  ["A,2026-11-09 25:00,5,Success,", "not a real time"],
  ['A,2026-11-09,"5,5",Success,', "unclear place"],
  ["A,2026-11-09,5.005,Success,", "two decimal places"],
  ["A,2026-11-09,,Success,", "must be an amount"],
  ["A,2026-11-09,n/a,Success,", "must be an amount"],
  ["A,2026-11-09,5,Success,2%", "must be an amount"],
])("%s is refused: %s", (row, cause) => {
  expect(plain(row).problems).toMatchObject([{ row: 2, message: expect.stringContaining(cause) }]);
});

test("Fonepay's field names and Nepali headings are guessed, and a user's mapping wins", () => {
  const fonepay = ["fonepayTransactionId,billId,transactionAmount,paymentStatus,charge", "77,B1,5,Success,1"];
  expect(read(fonepay).lines).toMatchObject([{ providerReference: "77", ourReference: "B1", fee: 100 }]);
  expect(read(fonepay, { columns: { fee: null, provider_reference: 1 } }).lines).toMatchObject([
    { providerReference: "B1", ourReference: null, fee: null },
  ]);
  expect(read(["मिति,कारोबार नं.,रकम (रु),स्थिति", "२०८३-०१-०१,१२,५,सफल"]).lines).toMatchObject([
    { providerReference: "12", amount: 500 },
  ]);
  expect(amounts(read(["A,5", "B,6"], { columns: { provider_reference: 0, amount: 1 } }))).toEqual([500, 600]);
});
