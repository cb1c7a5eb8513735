import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { writeXlsx } from "./xlsx";

const column = (kind) => ({ heading: kind, kind, width: 20, value: (item) => item });

async function readBack(kind, batches, options = {}) {
  const file = Buffer.concat(await Array.fromAsync(writeXlsx("Ledger", [column(kind)], batches)));
  return read(file, { cellNF: true, dense: true, ...options });
}

const cellsOf = ({ Sheets }) => Sheets.Ledger["!data"].slice(1).flat();

test("text comes back as it was typed, and never as a formula or a number", async () => {
  const typed = ["=1+1", "007", "2083-02-31", " चिया <b> & 🍵 ", "bell\u0007\u001b", "a\nb\tc", "_x0041_", "\uffff"];
  const cells = cellsOf(await readBack("text", [typed]));
  expect(cells.map(({ t, v, f }) => [t, v, f])).toEqual(typed.map((text) => ["s", text, undefined]));
});

test("amounts are numbers in rupees", async () => {
  expect(cellsOf(await readBack("rupees", [[113_050, -1], [0]]))).toMatchObject([
    { t: "n", v: 1130.5, w: "Rs 1,130.50" },
    { t: "n", v: -0.01, w: "-Rs 0.01" },
    { t: "n", v: 0 },
  ]);
});

test("times are dates in Kathmandu, and a day's last instant stays in its day", async () => {
  expect(cellsOf(await readBack("time", [["2026-12-20T18:14:59.999Z", "2026-12-20T18:15:00.000Z"]]))).toMatchObject([
    { t: "n", w: "2026-12-20 23:59:59" },
    { t: "n", v: 46_377, w: "2026-12-21 00:00:00" },
  ]);
});

test("an empty list still has its headings", async () => {
  expect(utils.sheet_to_json((await readBack("text", [[]])).Sheets.Ledger, { header: 1 })).toEqual([["text"]]);
});

test("a batch is not asked for until the last has been taken", async () => {
  let asked = 0;
  function* batches() {
    while (asked < 100) yield [++asked];
  }
  const file = writeXlsx("Ledger", [column("rupees")], batches());
  await file.next();
  await file.next();
  expect(asked).toBe(2);
});

test("rows past a sheet's limit go on in another, under the same headings", { timeout: 120_000 }, async () => {
  function* batches() {
    for (let batch = 0; batch < 1024; batch++) yield Array(1024).fill(null);
    yield ["last"];
  }
  const { SheetNames, Sheets } = await readBack("text", batches(), { sheets: 1 });
  expect(SheetNames).toEqual(["Ledger", "Ledger 2"]);
  expect(utils.sheet_to_json(Sheets["Ledger 2"], { header: 1 })).toEqual([["text"], [], ["last"]]);
});
