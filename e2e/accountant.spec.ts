import { readFile } from "node:fs/promises";
import { read, utils } from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import { actAtProvider, visit } from "@/testing/shopper";
import {
  confirm,
  expect,
  fillIn,
  follow,
  heading,
  newMerchant,
  openSection,
  press,
  signUp,
  test,
} from "./support/fixtures";

/** Rs 1,130 with VAT and Rs 500 without, both through eSewa, which tells no fee. */
async function openShop(page, instance) {
  const { email } = await signUp(page, instance);
  const { merchant_id, test: api } = await newMerchant(instance, ["--owner", email]);
  async function sell(order) {
    const { id } = await api("POST /payments", order);
    const attempt = await api(`POST /payments/${id}/attempts`, { provider: "esewa" });
    await visit((await actAtProvider(attempt, "pay")).location);
  }
  await sell({ amount: 100_000, tax_amount: 13_000, reference: "007", description: "=चिया" });
  await sell({ amount: 50_000 });
  await page.goto(`${instance.url}/dashboard/${merchant_id}/test`);
  return { sell };
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), follow(page, name)]);
  return readFile(await file.path());
}

test("an accountant reads a month, opens a figure's entries, and exports them", async ({ page, instance }) => {
  await openShop(page, instance);
  const figure = (name) => page.locator("dt", { hasText: name }).first().locator("+ dd");
  await openSection(page, "Summary");
  await expect(figure("Received")).toHaveText("Rs 1,630.00");
  await expect(figure("Fees")).toHaveText("—Not known");
  await expect(page.getByText("No statement yet covers all from eSewa.")).toBeVisible();

  await press(page, "Set a rate");
  await fillIn(page, { Percent: "1", "Flat fee (Rs)": "2" });
  await press(page, "Save the rate");
  await expect(figure("Fees")).toContainText("estimate: Rs 20.30");
  await expect(figure("Net")).toHaveText("Rs 1,630.00before unknown fees");
  await press(page, "Close");

  const { Sheets } = read(await download(page, "Export for Excel"));
  expect(utils.sheet_to_json(Sheets.Ledger)).toMatchObject([
    { "Amount (Rs)": 500, "VAT (Rs)": 0 },
    { "Amount (Rs)": 1130, "VAT (Rs)": 130, "Order reference": "007", Description: "=चिया" },
  ]);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await expect(page.getByRole("main").getByText("Himal Tea")).toBeVisible();
  await expect(page.getByRole("main").getByText("Test mode")).toBeVisible();
  await expect(page.getByText("Summary of payments, refunds and fees")).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  await follow(page, "The period before");
  await expect(page.getByText("No money moved in this period")).toBeVisible();
  await follow(page, "The period after");
  await follow(page, "Rs 130.00");
  await heading(page, "Ledger");
  await expect(page.locator("tbody tr")).toHaveCount(1);
  await expect(page.getByText("VAT in them: Rs 130.00")).toBeVisible();
  expect(parse(await download(page, "Export as CSV"), { bom: true, columns: true })).toMatchObject([
    { "Amount (Rs)": "1130.00", "VAT (Rs)": "130.00", Description: "'=चिया" },
  ]);
});

test("a simulator's statement is reconciled once its one difference is explained", async ({ page, instance }) => {
  const { sell } = await openShop(page, instance);
  await openSection(page, "Statements");
  await follow(page, "Upload a statement");
  await page.getByLabel("Whose payments does it list?").selectOption("esewa");
  const buffer = await download(page, "Download the simulator's statement");
  await sell({ amount: 70_000 });
  await page.getByLabel("Excel or CSV file").setInputFiles({ name: "esewa.csv", mimeType: "text/csv", buffer });
  await press(page, "Upload");

  await expect(page.getByRole("link", { name: "Matched 2 Rs 1,630.00" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Only in our books 1 Rs 700.00" })).toHaveAttribute(
    "aria-current",
    "page",
  );
  await expect(page.getByText("Has differences")).toBeVisible();
  await openSection(page, "Statements");
  await expect(page.getByRole("row", { name: "esewa.csv" })).toContainText("1 difference");
  await follow(page, "Differences with eSewa");
  await press(page, "Explain");
  await fillIn(page, { Note: "Paid after the download" });
  await press(page, "Save the note");
  await expect(page.getByText("Reconciled", { exact: true })).toBeVisible();

  await openSection(page, "Statements");
  await expect(page.getByText("Reconciled so far.")).toBeVisible();
  await expect(page.getByRole("row", { name: "esewa.csv" })).toContainText("Agrees");
  await follow(page, "esewa.csv");
  await confirm(page, "Remove");
  await expect(page.getByText("No statements yet")).toBeVisible();
});
