import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { follow, press } from "@/e2e/support/steps";
import { compress, DESKTOP_WIDTH, shoot } from "./camera";
import { addMember } from "./people";
import { OWNER, type Picture } from "./samples";

const CLASS_LIST = `Student's Name,Class,Admission No.,Mobile,Previous Due
Asmita Poudel,9,2083-41,9800000141,1500
सुजन महर्जन,9,2083-42,9800000142,
Karma Lama,9,2083-43,9800000143,
Nisha Khatun,9,2083-44,9800000144,2500
Rohit Mahato,9,2083-45,9800000145,`;

async function open(page: Page, url: string, height: number): Promise<void> {
  await page.setViewportSize({ width: DESKTOP_WIDTH, height });
  await page.goto(url);
}

const take = async (page: Page, texts: (string | RegExp)[]): Promise<Buffer> => compress(await shoot(page, texts));

const chooseCsv = (page: Page, name: string, text: string): Promise<void> =>
  page.getByLabel("Excel or CSV file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

export const DESKTOP_PICTURES: Record<string, Picture> = {
  async home({ page, shop }) {
    await open(page, `${shop.dashboard}?period=7d`, 915);
    await page.locator(".recharts-surface").first().waitFor();
    return take(page, ["Came in today", "Rekha Chaudhary", "Needs attention", "Success rate"]);
  },

  async payments({ page, shop }) {
    await open(page, `${shop.dashboard}/payments`, 738);
    return take(page, ["Export as CSV", "Refunded", "Rekha Chaudhary"]);
  },

  async attention({ page, shop, underpaidId }) {
    await open(page, `${shop.dashboard}/payments/${underpaidId}`, 720);
    return take(page, ["Other amount", /^Accept it$/, /^Give it back$/]);
  },

  async refund({ page, shop, refundedId }) {
    await open(page, `${shop.dashboard}/payments/${refundedId}`, 800);
    return take(page, ["Transfer reference", /^Record as paid back$/]);
  },

  async report({ page, shop }) {
    await open(page, `${shop.dashboard}/reports`, 758);
    return take(page, ["Received", "Refunded", "Fees", "Net", "VAT"]);
  },

  async statement({ page, shop }) {
    await open(page, `${shop.dashboard}/statements/new`, 580);
    await page.getByLabel("Whose payments does it list?").selectOption("esewa");
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      follow(page, "Download the simulator's statement"),
    ]);
    const lines = (await readFile(await file.path(), "utf8")).split("\n");
    // Two missing payments make the differences. The total goes too, or the file would be refused for not adding up.
    const kept = lines.toSpliced(2, 2).filter((line) => !line.includes('"Total"'));
    await chooseCsv(page, "esewa.csv", kept.join("\n"));
    await press(page, "Upload");
    await page.waitForURL(/\/stmt_/);
    return take(page, ["Has differences", "Matched", "Only in our books", /^Explain$/]);
  },

  async dues({ page, school }) {
    await open(page, `${school.dashboard}/dues`, 730);
    return take(page, ["Paid so far", "Bibek Yadav", "Record payment"]);
  },

  async import({ page, school }) {
    await open(page, `${school.dashboard}/customers/import`, 1425);
    await chooseCsv(page, "class-9.csv", CLASS_LIST);
    return take(page, [/^सुजन महर्जन$/, "Import 5 customers"]);
  },

  async team({ page, shop }, studio) {
    await open(page, `${shop.dashboard}/team`, 1080);
    await addMember(studio, page, "accounts@himaltea.example", "viewer");
    await addMember(studio, page, "ramesh@himaltea.example", "cashier");
    return take(page, ["ramesh@himaltea.example", "Invite someone", "Create invitation"]);
  },

  async alerts({ page, shop }) {
    await open(page, `${shop.dashboard}/alerts`, 730);
    return take(page, [OWNER, "Daily summary", "Send a test", "Messages to customers"]);
  },
};
