import { readFile } from "node:fs/promises";
import {
  confirm,
  expect,
  fillIn,
  follow,
  heading,
  newMerchant,
  openSection,
  press,
  sayYes,
  signUp,
  test,
} from "./support/fixtures";

const debtors = (page) => page.getByRole("listitem").filter({ has: page.getByRole("link", { name: "WhatsApp" }) });
const fact = (page, label) => page.locator(`dt:text-is("${label}") + dd`).first();

async function addCustomer(page, dashboard, fields) {
  await page.goto(dashboard("test", "/customers/new"));
  await fillIn(page, fields);
  await press(page, "Add customer");
  await heading(page, fields.Name);
  return page.url();
}

test("an office bills a class, sees who has not paid, records cash, and undoes a mistake", async ({
  page,
  instance,
}) => {
  const { dashboard, email } = await signUp(page, instance, "Himal Tuition");
  await openSection(page, "Dues");
  await expect(page.getByText("Collect fees by the month")).toBeVisible();
  const sita = await addCustomer(page, dashboard, { Name: "Sita Sharma", Group: "Class 5", Phone: "9841000001" });
  await addCustomer(page, dashboard, { Name: "Hari Rai", Group: "Class 5", Phone: "9841000002" });

  await openSection(page, "Invoices");
  await follow(page, "New invoice");
  await follow(page, "Class 5 2");
  await fillIn(page, { Description: "Tuition", Price: "1,500" });
  await press(page, "Add an item");
  await page.getByLabel("Description").last().fill("Books");
  await page.getByLabel("Price").last().fill("100");
  await page.getByLabel("VAT %").last().fill("13");
  await expect(page.getByText("Rs 1,613.00")).toBeVisible();
  await press(page, "Issue invoices");
  await expect(page.getByRole("alertdialog")).toContainText("Bill 2 customers in Class 5?");
  await expect(page.getByRole("alertdialog")).toContainText("Rs 1,613.00 each, and Rs 3,226.00 in all.");
  await sayYes(page);
  await expect(page.locator("tbody tr")).toHaveCount(2);

  await openSection(page, "Dues");
  await expect(debtors(page)).toHaveText([/Hari Rai/, /Sita Sharma/]);
  const chat = new URL(await debtors(page).last().getByRole("link", { name: "WhatsApp" }).getAttribute("href"));
  expect(chat.pathname).toBe("/9779841000001");
  expect(chat.searchParams.get("text")).toMatch(
    /^Himal Tuition: Rs 1,613.00 is due for Sita Sharma.\n.*\/pay\/account\//,
  );

  await debtors(page).last().getByRole("link", { name: "Record payment" }).click();
  await press(page, "Record payment");
  await expect(page.getByText("Rs 1,613.00 was recorded for Sita Sharma.")).toBeVisible();
  await expect(debtors(page)).toHaveText([/Hari Rai/]);
  await expect(fact(page, "Paid so far")).toHaveText("Rs 1,613.00");
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Export as CSV")]);
  expect((await readFile(await download.path(), "utf8")).trim().split("\r\n")).toEqual([
    expect.stringContaining("Due (Rs)"),
    expect.stringContaining("Hari Rai"),
  ]);

  await follow(page, "See the payment");
  await expect(page.getByText(`Recorded as cash by ${email}`)).toBeVisible();
  await expect(page.getByRole("button", { name: "Re-check" })).toHaveCount(0);
  await confirm(page, "Undo");
  await expect(page.getByText("Undone: recorded by mistake.")).toBeVisible();
  await follow(page, "Sita Sharma");
  await expect(page).toHaveURL(sita);
  await expect(fact(page, "Due")).toHaveText("Rs 1,613.00");
  await follow(page, "Statement");
  await expect(page.locator("tbody tr")).toHaveText([/Invoice/, /Payment.*Cash/, /Undone/]);
});

test("going back to the form records a second payment", async ({ page, instance }) => {
  const { dashboard } = await signUp(page, instance);
  await addCustomer(page, dashboard, { Name: "Sita Sharma" });
  await follow(page, "Record an advance");
  for (const credit of ["Rs 500.00", "Rs 1,000.00"]) {
    await fillIn(page, { "Amount received": "500" });
    await press(page, "Record payment");
    await expect(fact(page, "Credit")).toHaveText(credit);
    await page.goBack();
  }
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a draft is changed, issued, paid in part and voided, which leaves credit", async ({ page, instance }) => {
      const { dashboard } = await signUp(page, instance);
      await addCustomer(page, dashboard, { Name: "Sita Sharma" });
      await follow(page, "New invoice");
      await fillIn(page, { Description: "Admission", Price: "2000" });
      await expect(page.getByLabel("Late fee in rupees")).toBeHidden();
      await page.getByLabel("Late fee", { exact: true }).selectOption("daily");
      await fillIn(page, { "Late fee in rupees": "50" });
      await page.getByLabel("Keep it as a draft").check();
      await press(page, javaScriptEnabled ? "Save draft" : "Issue invoice");
      await follow(page, "Edit draft");
      await fillIn(page, { Price: "2500" });
      await press(page, "Save draft");
      await expect(fact(page, "Total")).toHaveText("Rs 2,500.00");
      await expect(page.getByText("Rs 50.00 a day")).toBeVisible();
      await confirm(page, "Issue invoice");
      await heading(page, /\/0001$/);

      await follow(page, "Record payment");
      await fillIn(page, { "Amount received": "1000" });
      await page.getByLabel("Paid by").selectOption("cheque");
      await press(page, "Record payment");
      await expect(fact(page, "Due")).toHaveText("Rs 1,500.00");
      await expect(page.locator("tbody tr")).toHaveText([/Cheque.*Rs 1,000.00/]);
      await press(page, "Void invoice");
      await expect(page.getByRole("alertdialog")).toContainText("The Rs 1,000.00 that was paid is not refunded");
      await sayYes(page);
      await expect(fact(page, "Due")).toHaveText("Rs 0.00");
      await follow(page, "Sita Sharma");
      await expect(fact(page, "Credit")).toHaveText("Rs 1,000.00");
    });
  });
}

test("Dues keeps a group that is chosen while it loads, and shows an old month's chip", async ({ page, instance }) => {
  const merchant = await newMerchant(instance, ["--owner", (await signUp(page, instance)).email]);
  const api = merchant.test;
  const plan = await api("POST /plans", { name: "Tuition", amount: 100_000, calendar: "ad" });
  const start = new Date();
  start.setUTCMonth(start.getUTCMonth() - 8, 1);
  const month = start.toISOString().slice(0, 7);
  for (const group of ["Class 5", "Class 6"]) {
    const { id } = await api("POST /customers", { name: `Pupil of ${group}`, group, phone: "9841000001" });
    await api("POST /subscriptions", { customer_id: id, plan_id: plan.id, start_date: `${month}-01` });
  }

  const chosen = Promise.withResolvers();
  await page.route("**/_next/static/**/*.js", (route) => chosen.promise.then(() => route.continue()));
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`${instance.url}/dashboard/${merchant.merchant_id}/test/dues?month=${month}`, {
    waitUntil: "commit",
  });
  await page.getByLabel("Group", { exact: true }).selectOption("Class 6");
  chosen.resolve();
  await expect(debtors(page)).toHaveText([/Pupil of Class 6/]);
  await expect(page.getByRole("navigation", { name: "Month" }).locator("[aria-current]")).toBeInViewport({ ratio: 1 });
  await page.goBack();
  await expect(page.getByLabel("Group", { exact: true })).toHaveValue("");
});
