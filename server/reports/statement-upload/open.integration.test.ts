import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { isReadable, STATEMENT_LIMITS } from "@/lib/statement-upload";
import { workbook } from "@/testing/workbooks";
import { useWorld } from "@/testing/world";
import { openStatement } from "./open";
import { unpack } from "./unpack";

const world = useWorld();

async function open(shop, content, more = {}) {
  const upload = { provider: "fonepay", file: new Blob([content]), name: "a.csv", choices: {}, ...more };
  return openStatement(await shop.tenant(), upload);
}

test("a mapping, a day order and a status are remembered for that merchant, provider and headings", async () => {
  const [shop, other] = [await world.shop("test"), await world.shop("test")];
  const choices = { columns: { provider_reference: 0, date: 1, amount: 2, status: 3 }, statuses: [["OK", true]] };
  await (await open(shop, "Code,When,Value,How\nA1,11/19/2026,5,OK", { choices })).remember();

  const next = "CODE,When,Value,How\nA2,12/01/2026,7,ok";
  const { reading, statement } = await open(shop, next);
  expect(isReadable(reading)).toBe(true);
  expect(statement.lines).toMatchObject([{ providerReference: "A2", day: "2026-12-01", amount: 700 }]);
  const strangers = [
    await open(other, next),
    await open(shop, next, { provider: "bank" }),
    await open(shop, `X${next}`),
  ];
  expect(strangers.map((opened) => isReadable(opened.reading))).toEqual([false, false, false]);
});

test("the sheet with the table is found, and a typed end completes the period", async () => {
  const shop = await world.shop("test");
  const book = workbook(
    {
      Cover: [["Report"]],
      Rows: [
        ["Reference", "Date", "Amount"],
        ["1234E56", "2026-12-19", 1250.5],
      ],
    },
    { type: "xls" },
  );
  expect((await open(shop, book, { from: "2026-12-01" })).statement).toMatchObject({
    period: { from: "2026-12-01", to: "2026-12-19" },
    lines: [{ providerReference: "1234E56", amount: 125_050 }],
  });
  await expect(open(shop, book, { from: "2026-12-20" })).rejects.toThrow("The first date is after the last.");
  await expect(open(shop, book, { provider: "cash" })).rejects.toThrow("provider must be");
});

test("100,000 rows are read", { timeout: 120_000 }, async () => {
  const rows = Array.from(
    { length: 100_000 },
    (_, at) => `R${at},12/19/2026 6:08:09 PM,"1,000.50",Success,${"x".repeat(150)}`,
  );
  const file = await unpack(new Blob([gzipSync(["Reference,Date,Amount,Status,Remarks", ...rows].join("\n"))]));
  expect((await open(await world.shop("test"), file)).statement.lines).toHaveLength(100_000);
});

test("what unpacks to too much, or is not gzipped, is refused", async () => {
  await expect(unpack(new Blob([gzipSync(Buffer.alloc(STATEMENT_LIMITS.maxBytes + 1))]))).rejects.toThrow(
    "larger than 30 MB",
  );
  await expect(unpack(new Blob(["a,b"]))).rejects.toThrow("damaged");
});
