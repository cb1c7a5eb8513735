import { writeFile } from "node:fs/promises";
import { MEGABYTE } from "@/lib/spreadsheets";
import { workbook } from "@/testing/workbooks";
import { findViolations } from "./support/axe";
import { expect, fillIn, newMerchant, press, signUp, test } from "./support/fixtures";

const CLASS_LIST = workbook({
  Notes: [["Fees are due by the 7th"]],
  Pupils: [
    ["Sunrise Academy, 2083"],
    [],
    ["S.N.", "Student's Name", "Guardian's Name", "Class", "Sec", "Roll No.", "Mobile", "Discount", "Previous Due"],
    [1, "सीता राई", "Hari Rai", 5, "A", { t: "n", v: 7, z: "00" }, 9800000001, 25, 1500],
    [2, "Ram Rai", "Hari Rai", 6, "B", { t: "n", v: 7, z: "00" }, 9800000001],
    [3, "Gita Lama", "Maya Lama", 6, "B", 12, 98000],
    [4, null, "Left in Kartik", 6, "B", 13],
    [null, "Total", null, null, null, null, null, null, 1500],
  ],
});

async function openImport(page, instance) {
  const merchant = await newMerchant(instance, ["--owner", (await signUp(page, instance)).email]);
  await page.goto(`${instance.url}/dashboard/${merchant.merchant_id}/test/customers/import`);
  return merchant;
}

const upload = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
const figures = (page) => page.getByRole("definition");

async function expectWellShown(page) {
  expect(await findViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}

for (const width of [1280, 360]) {
  test(`at ${width} px, a class list is corrected in its preview and imported`, async ({ page, instance }) => {
    await page.setViewportSize({ width, height: 800 });
    const { test: api } = await openImport(page, instance);
    await api("POST /plans", { name: "Tuition", amount: 200_000, calendar: "bs" });
    await page.reload();
    await upload(page, "class.xlsx", CLASS_LIST);
    await expect(page.getByText("Not imported: S.N., Guardian's Name")).toBeVisible();
    await expect(page.getByRole("button", { name: "Import customers" })).toBeDisabled();
    await expectWellShown(page);

    await page.getByLabel("Put the group before each number").check();
    await page.getByLabel("What does a discount of 10 mean?").selectOption("10 percent");
    await page.getByRole("group", { name: "Row 6 · Gita Lama" }).getByLabel("Phone").fill("980-0000002");
    await page.getByRole("group", { name: "Row 7" }).getByLabel("Leave this row out").check();
    await press(page, "Check again");
    await page.locator("[name=plan_id]").selectOption("Tuition");
    await expect(figures(page)).toHaveText(["3", "0", "0", "3", "1"]);
    await expect(page.getByRole("row", { name: "4 सीता राई 5A-07 5A 9800000001 25% Rs 1,500.00" })).toBeVisible();
    await expect(page.getByText("totals, headings or notes: row 8")).toBeVisible();
    await expect(page.getByText("The opening dues in this list come to Rs 1,500.00.")).toBeVisible();
    await expect(page.getByLabel("Plans start on", { exact: true })).toHaveValue(/^1 \w+ 2\d{3}$/);
    await expectWellShown(page);

    await press(page, "Import 3 customers");
    await expect(page.getByText("The list is imported.")).toBeVisible();
    const stored = (await api("GET /customers")).data.map((one) => [one.reference, one.phone, one.amount_due]);
    expect(stored.sort()).toEqual([
      ["5A-07", "+9779800000001", 300_000],
      ["6B-07", "+9779800000001", 200_000],
      ["6B-12", "+9779800000002", 200_000],
    ]);
  });
}

test("pasted cells without headings are imported by chosen columns, and a second time change nothing", async ({
  page,
  instance,
}) => {
  await openImport(page, instance);
  await page.getByText("Or paste cells").click();
  await fillIn(page, { "Cells, with their headings": "007\tSita Rai\n008\tRam Rai" });
  for (const counts of [
    ["2", "0", "0"],
    ["0", "0", "2"],
  ]) {
    await press(page, "Read the cells");
    await expect(page.getByText("No column has a heading like Name.")).toBeVisible();
    await page.getByLabel("Name", { exact: true }).selectOption("B: Sita Rai");
    await page.getByLabel("Roll or member number").selectOption("A: 007");
    await expect(page.getByRole("row", { name: "1 Sita Rai 007" })).toBeVisible();
    await press(page, "Import 2 customers");
    await expect(page.getByText("The list is imported.")).toBeVisible();
    await expect(figures(page)).toHaveText(counts);
  }
});

test("a file of 10 MB is read, and a larger one or a PDF is refused with its cause", async ({ page, instance }) => {
  await openImport(page, instance);
  const rows = Array.from({ length: 10_000 }, (_, index) => `Pupil ${index},${index},${"x".repeat(1000)}`);
  const full = ["Name,Roll,Remarks", ...rows].join("\n").padEnd(10 * MEGABYTE, "x");
  await upload(page, "full.csv", Buffer.from(full));
  await expect(page.getByRole("button", { name: "Import 10,000 customers" })).toBeEnabled();
  await upload(page, "more.csv", Buffer.from(`${full}x`));
  await expect(page.getByText("This is larger than 10 MB.")).toBeVisible();
  await upload(page, "class.xls", Buffer.from("%PDF-1.7"));
  await expect(page.getByText("This is a PDF")).toBeVisible();
});

test("a bad row is named in Nepali", async ({ page, instance }) => {
  await openImport(page, instance);
  await press(page, "नेपाली");
  await expect(page.getByLabel("Excel वा CSV फाइल")).toBeVisible();
  await page.setViewportSize({ width: 360, height: 800 });
  await upload(page, "सूची.csv", Buffer.from("नाम,मोबाइल\nसीता राई,9.84123E+09\nराम राई,९८०००००००१"));
  await expect(page.getByRole("group", { name: "पङ्क्ति २ · सीता राई" })).toContainText("Excel ले छोट्याउँदा");
  await expectWellShown(page);
});

test("the command stores nothing on a dry run or beside a bad row, and then all", async ({ instance }, testInfo) => {
  const { merchant_id, test: api } = await newMerchant(instance);
  async function run(text, ...flags) {
    const file = testInfo.outputPath("list.csv");
    await writeFile(file, text);
    const command = ["import", "customers", file, "--merchant", merchant_id, "--mode", "test", ...flags];
    const { code, stdout } = await instance.cli(command);
    return { code, ...JSON.parse(stdout), stored: (await api("GET /customers")).data.length };
  }
  const list = "Who,Roll\nSita,007\n";
  const customers = [{ row: 2, name: "Sita", reference: "007" }];
  const names = ["--column", "name=A"];
  expect(await run(list, ...names, "--dry-run")).toMatchObject({ code: 0, customers, problems: [], stored: 0 });
  expect(await run(`${list},8`, ...names)).toMatchObject({ code: 1, problems: [{ row: 3 }], stored: 0 });
  expect(await run(list, ...names)).toMatchObject({ code: 0, customers, created: 1, stored: 1 });
  expect(await run(list, ...names)).toMatchObject({ code: 0, unchanged: 1, stored: 1 });
});
