import { expect, test } from "vitest";
import { addDays } from "@/lib/calendar";
import { after, DAY, kathmanduDay } from "@/lib/dates";
import { LANGUAGES } from "@/lib/language/languages";
import { invoicePath, portalPath } from "@/lib/paths";
import { availabilityOf } from "@/server/accounts/credentials/queries";
import { switchProvider } from "@/server/accounts/credentials/switch";
import { loggablePath } from "@/server/platform/telemetry/log";
import { findCheckout } from "@/server/selling/checkout/find";
import { writeToShopper } from "@/server/selling/receipts/wording";
import { line, office } from "@/testing/billing";
import { newPayer, tokenOf } from "@/testing/payer";
import { actAtProvider, visit } from "@/testing/shopper";
import { snapshotOf } from "@/testing/snapshot";
import { useWorld } from "@/testing/world";
import { findPayerByToken, findPayerOfInvoice } from "./find";

const world = useWorld();
const today = () => kathmanduDay(world.clock.now());

async function begin(fields = {}) {
  const shop = office(await world.shop());
  const customer = await shop.customer({ reference: "5A-07", group: "Class 5" });
  const invoice = await shop.invoice(customer, 100_000, fields);
  const paymentOf = ({ redirect }) => shop.reload({ id: redirect.replace("/pay/", "") });
  const act = async (payment, action = "pay") =>
    visit((await actAtProvider(await shop.attempt(payment), action)).location);
  return { shop, customer, invoice, paymentOf, act, payer: newPayer() };
}

test("a request says whose it is and what it adds up to, and becomes a receipt", async () => {
  const lines = [line(100_000, { vat_rate: 13 }), line(5000, { description: "<b>Copy</b>", quantity: 3 })];
  const { shop, invoice, payer, paymentOf, act } = await begin({ lines, billing_month: "2083-09" });
  await shop.cash(invoice, 28_000);
  const { text } = await payer.invoice(invoice);
  for (const part of [
    `|Payment request|Partly paid|No. ${invoice.number}|Rs 1,000.00|Pay by `,
    "|Sita Sharma|Class 5 · 5A-07|Month|Poush 2083|",
    "|&lt;b&gt;Copy&lt;/b&gt;|3 × Rs 50.00|Rs 150.00|VAT 13%|Rs 130.00|Total|Rs 1,280.00|Paid so far|− Rs 280.00|",
    "|Cash|Rs 280.00|",
    "not a tax invoice",
  ])
    expect(text).toContain(part);
  expect(text).not.toContain("9841000001");
  expect((await newPayer("ne").invoice(invoice)).text).toMatch(/\|भुक्तानी अनुरोध\|.*\|नगद\|/);

  const payment = await paymentOf(await payer.payInvoice(invoice));
  expect(payment).toMatchObject({ total_amount: 100_000, invoice_id: invoice.id });
  expect((await act(payment)).text).toContain(`href="${invoice.url}"`);
  expect((await payer.invoice(invoice)).text).toContain("|Payment receipt|Paid|");
  expect((await newPayer("ne").invoice(invoice)).html).toContain("<h1>भुक्तानी रसिद</h1>");
  expect(await payer.payInvoice(invoice)).toEqual({ redirect: invoicePath(invoice.id) });
});

test("the pages show today's late fee before any job has run, leave out what has no number, and write nothing", async () => {
  const late_fee_rule = { type: "daily", amount: 5000, grace_days: 1, cap: 500_000 };
  const { shop, customer, invoice, payer } = await begin({ due_date: today(), late_fee_rule });
  await shop.subscribe(customer, {}, { start_date: addDays(today(), 1) });
  world.clock.set(after(world.clock.now(), 3 * DAY));
  const before = await snapshotOf(shop);
  const { text } = await payer.invoice(invoice);
  expect(text).toContain("|Late fee|Rs 100.00|Total|Rs 1,100.00|");
  expect(text).toContain("Paying late adds Rs 50.00 a day, after 1 day of grace, up to Rs 5,000.00.");
  expect((await payer.account(customer)).text).toContain("|Left to pay|Rs 1,100.00|");
  expect(await snapshotOf(shop)).toEqual(before);
});

test.each([
  ["", "Amount must be an amount in rupees, like 1,500 or 99.50."],
  ["0", "Amount must be more than zero."],
  ["0.50", "Amount must be at least Rs 1."],
  ["1,000.01", "Amount is more than is due: Rs 1,000.00."],
])("a part of %j is refused beside its field, and kept", async (amount, complaint) => {
  const { shop, invoice, payer } = await begin();
  expect(await payer.payInvoice(invoice, { amount })).toEqual({ typed: amount, complaint });
  expect((await newPayer("ne").payInvoice(invoice, { amount })).complaint).not.toMatch(/[a-z]{3}/);
  expect(await shop.all("/payments")).toEqual([]);
});

test("an account pays one, all or another amount, and two presses open one checkout", async () => {
  const { shop, customer, payer, paymentOf, act } = await begin();
  const second = await shop.invoice(customer, 50_000);
  const all = await payer.payAccount(customer);
  expect(await payer.payAccount(customer)).toEqual(all);
  expect(await paymentOf(all)).toMatchObject({ total_amount: 150_000, invoice_id: null });
  const one = await paymentOf(await payer.payAccount(customer, { invoice: second.id }));
  expect(one).toMatchObject({ total_amount: 50_000, invoice_id: second.id });

  await act(await paymentOf(await payer.payAccount(customer, { amount: "रु २,०००" })));
  const { text } = await payer.account(customer);
  expect(text).toMatch(/nothing to pay now.*Rs 500.00 in credit.*Receipts.*eSewa\|Rs 2,000.00.*Earlier requests/);
  expect(await payer.payAccount(customer)).toEqual({ redirect: portalPath(tokenOf(customer)) });
});

test("two presses on an advance open one checkout, and another amount opens another", async () => {
  const { shop, customer, invoice, payer, paymentOf } = await begin();
  await shop.cash(invoice);
  const advance = await payer.payAccount(customer, { amount: "500" });
  expect(await payer.payAccount(customer, { amount: "500" })).toEqual(advance);
  expect(await paymentOf(advance)).toMatchObject({ total_amount: 50_000, status: "pending" });
  expect(await paymentOf(await payer.payAccount(customer, { amount: "700" }))).toMatchObject({ total_amount: 70_000 });
});

test("an account's link pays no other customer's invoice, and no draft", async () => {
  const { shop, customer, payer } = await begin();
  for (const { id } of [await shop.invoice(), await shop.invoice(customer, 100, { draft: true })])
    expect(await payer.payAccount(customer, { invoice: id })).toEqual({ redirect: portalPath(tokenOf(customer)) });
  expect(await shop.all("/payments")).toEqual([]);
});

test("only the browser that paid from an account is led back to it", async () => {
  const { customer, invoice, payer, paymentOf, act } = await begin();
  const payment = await paymentOf(await payer.payAccount(customer));
  const stranger = newPayer();
  const open = await stranger.checkout(payment);
  expect(open.text).toMatch(/For Sita Sharma\|.*Back to your account/);
  const returned = await act(payment);
  const receipt = await stranger.checkout(payment);
  expect(receipt.text).toMatch(/On behalf of\|Sita Sharma\|.*Back to your account/);
  expect(receipt.text).not.toContain("|Order|");
  for (const page of [open.html, returned.text, receipt.html, (await stranger.invoice(invoice)).html])
    expect(page).not.toContain(tokenOf(customer));
  expect((await stranger.back()).text).toContain("Open your own link");
  expect(await payer.back()).toEqual({ redirect: portalPath(tokenOf(customer)) });
});

test("a replaced link, a draft and a mode that is not served open nothing", async () => {
  const { shop, customer, invoice, payer } = await begin();
  const draft = await shop.invoice(customer, 100, { draft: true });
  expect((await payer.invoice(draft)).text).toContain("Payment request not found");
  expect(await payer.payInvoice(draft)).toEqual({ redirect: invoicePath("unknown") });

  const replaced = await shop.ok(`POST /customers/${customer.id}/replace_portal_url`);
  expect((await payer.account(customer)).text).toContain("ask the office for your new link");
  expect(await payer.payAccount(customer)).toEqual({ redirect: portalPath("unknown") });
  expect((await payer.account(replaced)).text).toContain("Sita Sharma");

  const liveOnly = { ...world.app, settings: { ...world.app.settings, modes: ["live"] } };
  expect(await findPayerByToken(liveOnly, tokenOf(replaced))).toBeNull();
  expect(await findPayerOfInvoice(liveOnly, invoice.id)).toBeNull();
});

test("a void request cannot be paid, and one that was written off still can", async () => {
  const { shop, customer, invoice, payer, paymentOf } = await begin();
  const other = await shop.invoice(customer);
  await shop.ok(`POST /invoices/${invoice.id}/void`);
  await shop.ok(`POST /invoices/${other.id}/write_off`);
  const { html, text } = await payer.invoice(invoice);
  expect(text).toContain("There is nothing to pay");
  expect(html).not.toContain("<form");
  expect(await payer.payInvoice(invoice)).toEqual({ redirect: invoicePath(invoice.id) });
  expect((await payer.invoice(other)).text).toMatch(/Written off.*Pay Rs 1,000.00 anyway/);
  expect(await paymentOf(await payer.payInvoice(other))).toMatchObject({ total_amount: 100_000 });
});

test.each(["is suspended", "has no provider on"])("a merchant that %s is paid at the office", async (why) => {
  const { shop, customer, invoice, payer } = await begin();
  const tenant = await shop.tenant();
  if (why === "is suspended") {
    const merchants = world.app.db.updateTable("merchants").where("id", "=", shop.merchantId);
    await merchants.set({ suspended_at: world.clock.now() }).execute();
  } else for (const provider of (await availabilityOf(tenant)).keys()) await switchProvider(tenant, provider, false);
  for (const { html } of [await payer.invoice(invoice), await payer.account(customer)]) {
    expect(html).toContain("Please pay at the office.");
    expect(html).not.toContain("<form");
  }
  expect(await payer.payInvoice(invoice)).toEqual({ redirect: invoicePath(invoice.id) });
});

test("while money awaits the provider's word, the pages say so, and Pay leads to that payment", async () => {
  const { customer, invoice, payer, paymentOf, act } = await begin();
  const pressed = await payer.payInvoice(invoice);
  await act(await paymentOf(pressed), "ambiguous");
  for (const { text } of [await payer.invoice(invoice), await payer.account(customer)])
    expect(text).toContain("there is no need to pay again");
  expect(await payer.payAccount(customer)).toEqual(pressed);
});

test("too many presses are refused in words", async () => {
  const { invoice, payer } = await begin();
  for (let press = 0; press < 120; press++) await payer.payInvoice(invoice, { amount: "x" });
  expect(await payer.payInvoice(invoice)).toMatchObject({ error: expect.stringContaining("too many tries") });
});

test("prepaid time shows the days that it covers, and how far it is paid", async () => {
  const { shop, customer, payer } = await begin();
  const subscription = await shop.subscribe(customer, { name: "Gym", kind: "prepaid" }, { discount: { percent: 10 } });
  const [renewal] = await shop.invoicesOf(subscription);
  await shop.cash(renewal);
  const [first, last] = [renewal.service_start, renewal.service_end].map(LANGUAGES.en.day);
  const { text } = await payer.invoice(renewal);
  expect(text).toContain(`|Covers|${first} – ${last}|`);
  expect(text).toContain("|Discount|− Rs 150.00|Total|Rs 1,350.00|");
  expect((await payer.account(customer)).text).toContain(`|Gym|Paid through ${last} (`);
});

test("a cheque is named in the reader's language, and reads as canceled once it is undone", async () => {
  const { shop, customer, invoice, payer } = await begin();
  const payment = await shop.cash(invoice, 100_000, "cheque");
  expect((await newPayer("ne").checkout(payment)).text).toContain("|चेक|");
  const { seller, payment: row } = await findCheckout(world.app, payment.id);
  const message = writeToShopper(LANGUAGES.ne, seller, row, { purpose: "receipt", amount: 100_000 }, "url");
  expect(message.blocks.map(({ value }) => value)).toEqual(expect.arrayContaining(["चेक", "Sita Sharma"]));
  expect(message.blocks.map(({ label }) => label)).not.toContain("अर्डर");

  await shop.ok(`POST /payments/${payment.id}/undo`);
  const [receipt, account] = [await payer.checkout(payment), await payer.account(customer)];
  expect(receipt.text).toContain("This payment was canceled");
  expect(account.text).toContain("|Cheque|Rs 1,000.00|Canceled|");
  expect(receipt.text + account.text).not.toMatch(/refund/i);
});

test("the log keeps only the start of a token or an invoice's id", async () => {
  const { customer, invoice } = await begin();
  expect(loggablePath(portalPath(tokenOf(customer)))).toBe(portalPath(`${tokenOf(customer).slice(0, 6)}…`));
  expect(loggablePath(invoicePath(invoice.id))).toBe(invoicePath(`${invoice.id.slice(0, 14)}…`));
});

test("a page that was opened from a reminder offers to stop them", async () => {
  const { customer, invoice, payer } = await begin();
  const query = { message: "Abc123Def456" };
  for (const { html } of [await payer.invoice(invoice, query), await payer.account(customer, query)])
    expect(html).toContain('href="/pay/stop/Abc123Def456"');
  expect((await payer.invoice(invoice)).html).not.toContain("/pay/stop/");
});
