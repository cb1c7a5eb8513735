import { readFile } from "node:fs/promises";
import { expect, press, signUp, test } from "./support/fixtures";

const fact = (page, label) => page.locator(`dt:text-is("${label}") + dd`);
const csv = (...rows) => ({ name: "november.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });

test("an owner maps a column, answers what the file leaves open, and is not asked again", async ({
  page,
  instance,
}) => {
  const { dashboard } = await signUp(page, instance, "Himal Traders");
  async function choose(...rows) {
    await page.goto(dashboard("test", "/statements/new"));
    await page.getByLabel("Whose payments does it list?").selectOption("fonepay");
    await expect(page.getByRole("link", { name: "Download the simulator's statement" })).toBeVisible();
    await page.getByLabel("Excel or CSV file").setInputFiles(csv("Reference,Date,Value,Status,Fee", ...rows));
  }
  await choose('A1,03/11/2026,"1,500",Success,43.125', "A2,04/11/2026,113,Posted,2", "A3,04/11/2026,9,Failed,");
  await expect(page.getByText("No column was found for “Money in”.")).toBeVisible();
  await page.getByLabel("Money in").selectOption({ label: "C · Value" });
  await page.getByLabel("Which comes first in 03/11/2026?").selectOption("day_first");
  await page.getByLabel("Did money move where the status is “Posted”?").selectOption("true");
  await expect(fact(page, "Their sum")).toHaveText("Rs 1,613.00");
  await expect(fact(page, "Rows left out")).toHaveText("1 failed, canceled or pending");
  await expect(page.getByText("Fees of up to Rs 45.13 will go into the ledger for good")).toBeVisible();
  await expect(page.getByLabel("First day that it covers", { exact: true })).toHaveValue("2026-11-03");
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await press(page, "Upload");
  await expect(page).toHaveURL(/\/statements\/stmt_/);

  await choose("A4,05/11/2026,20,Posted,");
  await expect(fact(page, "Their sum")).toHaveText("Rs 20.00");
  await expect(page.getByRole("button", { name: "Upload" })).toBeEnabled();

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the simulator's statement" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain('"Merchant Reference"');
});
