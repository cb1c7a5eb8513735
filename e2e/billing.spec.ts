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

const CLASS_LIST = `Name,Class,Roll No.,Mobile
सीता राई,Class 5,7,9800000001
Ram Rai,Class 5,8,9800000001
Gita Lama,Class 6,12,9800000002
`;

async function openOffice(page, instance) {
  const merchant = await newMerchant(instance, ["--owner", (await signUp(page, instance)).email]);
  return { api: merchant.test, dashboard: `${instance.url}/dashboard/${merchant.merchant_id}/test` };
}

async function cheapPhone(browser) {
  const context = await browser.newContext({ viewport: { width: 360, height: 640 }, javaScriptEnabled: false });
  return context.newPage();
}

async function payAtKhalti(parent) {
  await press(parent, "Pay with Khalti");
  await parent.locator("button[value=pay]").click();
  await heading(parent, "Payment received");
}

test("a class list is put on a plan, and a parent without JavaScript pays and sees the receipt", async ({
  page,
  browser,
  instance,
}) => {
  const { api, dashboard } = await openOffice(page, instance);
  await page.goto(`${dashboard}/customers/import`);
  const file = { name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(CLASS_LIST) };
  await page.locator("input[type=file]").setInputFiles(file);
  await press(page, "Import 3 customers");
  await expect(page.getByText("The list is imported.")).toBeVisible();

  await openSection(page, "Plans");
  await follow(page, "New plan");
  await fillIn(page, { Name: "Tuition", "Amount in rupees": "1,500" });
  await page.getByLabel("Prepaid time").check();
  await expect(page.getByLabel("Late fee", { exact: true })).toBeHidden();
  await page.getByLabel("Dues that add up").check();
  await page.getByLabel("Late fee", { exact: true }).selectOption("flat");
  await fillIn(page, { "Late fee in rupees": "50" });
  await press(page, "Create plan");
  await heading(page, "Tuition");
  await expect(page.getByLabel("Start day", { exact: true })).toHaveValue(/^1 \w+ 2\d{3}$/);
  await press(page, "Put on this plan");
  await expect(page.getByRole("alertdialog")).toContainText(
    /Put 2 customers in group “Class 5” on this plan\?.*Ram Rai.*1 invoice of Rs 1,500.00 at once, which is Rs 3,000.00 in all/,
  );
  await sayYes(page);
  await expect(page.locator("tbody tr")).toHaveText([/Ram Rai.*Active/, /सीता राई.*Active/]);

  const [ram] = (await api("GET /customers?reference=8")).data;
  const parent = await cheapPhone(browser);
  const answer = await parent.goto(ram.portal_url);
  expect(answer.headers()["cache-control"]).toContain("no-store");
  await heading(parent, "Ram Rai");
  const leaving = parent.waitForRequest(/\/pay\/invoice\//);
  await parent.getByRole("link", { name: /^Tuition/ }).click();
  expect((await leaving).headers().referer).toBe(`${instance.url}/`);
  await heading(parent, "Payment request");
  await expect(parent.getByText("Paying late adds Rs 50.00 once.")).toBeVisible();
  await parent.getByText("Pay a part").click();
  await fillIn(parent, { "Amount in rupees": "5,000" });
  await press(parent, "Pay this amount");
  await expect(parent.getByRole("alert")).toHaveText("Amount is more than is due: Rs 1,500.00.");
  await expect(parent.getByLabel("Amount in rupees")).toHaveValue("5,000");
  await fillIn(parent, { "Amount in rupees": "५००" });
  await press(parent, "Pay this amount");
  await expect(parent.getByText("For Ram Rai")).toBeVisible();
  await payAtKhalti(parent);
  await follow(parent, "Back to the payment request");
  await expect(parent.getByText("Partly paid")).toBeVisible();

  await parent.goto(ram.portal_url);
  await press(parent, "Pay Rs 1,000.00");
  await payAtKhalti(parent);
  const back = await parent.getByRole("link", { name: "Back to your account" }).getAttribute("href");
  await follow(parent, "Back to your account");
  await expect(parent.getByText("There is nothing to pay now.")).toBeVisible();
  await parent.getByRole("link", { name: /^Tuition/ }).click();
  await heading(parent, "Payment receipt");
  await follow(parent, "नेपाली");
  await heading(parent, "भुक्तानी रसिद");

  const neighbour = await cheapPhone(browser);
  await neighbour.goto(back);
  await heading(neighbour, "Open your own link");
  await api(`POST /customers/${ram.id}/replace_portal_url`);
  expect((await neighbour.goto(ram.portal_url)).status()).toBe(404);
  const lines = [{ description: "Books", amount: 100 }];
  const draft = await api("POST /invoices", { customer_id: ram.id, lines, draft: true });
  expect((await neighbour.goto(draft.url)).status()).toBe(404);
});

test("a subscription is started, changed, paused and ended on its customer's page", async ({ page, instance }) => {
  const { api, dashboard } = await openOffice(page, instance);
  const customer = await api("POST /customers", { name: "Hari Thapa" });
  await api("POST /plans", { name: "Gym", amount: 250_000, calendar: "ad", kind: "prepaid" });
  const bus = await api("POST /plans", { name: "Bus", amount: 80_000, calendar: "bs" });
  const subscription = async () => (await api("GET /subscriptions")).data[0];
  const visible = (label) => page.getByLabel(label, { exact: true }).filter({ visible: true });
  await page.goto(`${dashboard}/customers/${customer.id}`);

  await page.getByText("Start a subscription").click();
  await visible("Plan").selectOption({ index: 1 });
  await visible("Discount").selectOption("percent");
  await fillIn(page, { Percent: "20", "Days of free trial": "7" });
  await press(page, "Start subscription");
  await expect(page.getByRole("alertdialog")).toContainText("No invoice is issued at once.");
  await sayYes(page);
  await expect(page.getByRole("heading", { name: "Gym On trial" })).toBeVisible();
  await page.getByText("Start a subscription").click();

  await page.getByText("Change plan or discount").click();
  await visible("Plan").selectOption(bus.id);
  await press(page, "Change from the next period");
  await expect(page.getByText("It applies from the next period.")).toBeVisible();
  await expect(visible("Plan")).toHaveValue(bus.id);
  expect(await subscription()).toMatchObject({ next_plan_id: bus.id, discount: { percent: 20 } });

  await confirm(page, "Pause");
  await confirm(page, "Resume");
  await confirm(page, "Cancel subscription");
  await press(page, "Keep it going");
  await press(page, "Cancel subscription");
  await page.getByLabel("When it ends").selectOption("now");
  await sayYes(page);
  await expect(page.getByRole("heading", { name: "Gym Canceled" })).toBeVisible();
});
