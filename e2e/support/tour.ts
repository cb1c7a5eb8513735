import { writeFile } from "node:fs/promises";
import { actAtProvider, openAtProvider } from "@/testing/shopper";
import { fillIn, newMerchant, press, signUp } from "./fixtures";

/** Signs in as an admin who owns a merchant with something of everything, and answers an address for every page. */
export async function prepareTour(page, instance, shop) {
  const { email, dashboard: empty } = await signUp(page, instance, "New Shop");
  const merchant = await newMerchant(instance, ["--owner", email]);
  const api = merchant.test;
  await Promise.all([
    instance.cli(["admin", "grant", email]),
    instance.cli(["demo", "--merchant", merchant.merchant_id]),
  ]);
  const full = (rest = "") => `${instance.url}/dashboard/${merchant.merchant_id}/test${rest}`;

  const endpoint = await api("POST /webhook_endpoints", { url: `${shop.url}/webhooks` });
  const link = await api("POST /payment_links", {
    name: "Ilam black tea, 500 g",
    amount: 85_000,
    vat: true,
    stock: 8,
    max_quantity: 4,
    collect: ["name", "phone", "address"],
    variants: [{ name: "Loose" }, { name: "In a tin", amount: 99_000, stock: 3 }, { name: "Gift box", stock: 0 }],
    delivery_options: [
      { name: "Inside the valley", amount: 10_000 },
      { name: "From the shop", amount: 0, pickup: true },
    ],
    custom_fields: [{ key: "note", label: "Gift note" }],
  });
  const order = {
    amount: 100_000,
    tax_amount: 13_000,
    delivery_charge: 10_000,
    description: "Ilam black tea, 500 g",
    reference: "order-3001",
  };
  const customer = { name: "Sample customer", phone: "9800000000", email: "customer@example.com" };
  const create = () => api("POST /payments", { ...order, customer, send_receipt: true });
  const attempt = async (provider, payment = undefined) =>
    api(`POST /payments/${(payment ?? (await create())).id}/attempts`, { provider });
  const returnAfter = async (action) => (await actAtProvider(await attempt("esewa"), action)).location;

  const [open, paid, canceled] = [await create(), await create(), await create()];
  await fetch((await actAtProvider(await attempt("esewa", paid), "pay")).location);
  await api("POST /refunds", { payment_id: paid.id, amount: 10_000, reason: "Delivered late" });
  const short = await create();
  await api(`POST /sandbox/payments/${short.id}/pay`, { amount: 100_000 });
  await api(`POST /payments/${canceled.id}/cancel`);
  await api("POST /payouts", { bank_code: "TESTBANK", account_number: "1234567890", amount: 250_000 });
  await shop.waitFor();
  const [delivery] = (await api("GET /webhook_deliveries")).data;

  await page.goto(full("/settings"));
  await fillIn(page, { Address: "Jhamsikhel, Lalitpur", PAN: "123456789", "Contact phone": "01-5550123" });
  await press(page, "Save profile");
  await page.getByText("Saved.").waitFor();
  await page.goto(full("/team"));
  await press(page, "Create invitation");
  const invitation = await page.getByText(/\/invite\//).textContent();
  await page.goto(full("/requests"));
  const request = await page.locator("tbody a").first().getAttribute("href");
  const [receipt] = (await api(`GET /messages?payment_id=${paid.id}`)).data;
  const scanned = await create();
  const code = await attempt("nepalpay", scanned);

  const pupil = await api("POST /customers", {
    name: "Sita Sharma",
    phone: "9841000001",
    group: "Class 5",
    reference: "tour-17",
  });
  const fees = { customer_id: pupil.id, lines: [{ description: "Tuition", amount: 150_000 }] };
  const invoice = await api("POST /invoices", { ...fees, late_fee_rule: { type: "daily", amount: 5000 } });
  const draft = await api("POST /invoices", { ...fees, draft: true });
  const cash = await api(`POST /invoices/${invoice.id}/record_payment`, { amount: 50_000, method: "cash" });
  const plan = await api("POST /plans", { name: "School bus", amount: 80_000, calendar: "bs", skip_months: [6] });
  await api("POST /subscriptions", { customer_id: pupil.id, plan_id: plan.id, discount: { percent: 10 } });

  const undecided = await attempt("esewa");
  await openAtProvider(undecided);
  const file = `${instance.settings.BHUKTANI_DATA_DIR}-statement.csv`;
  await writeFile(file, "Transaction ID,Date,Amount\n0KD5X9A,20 Dec 2026,1250.00\n");
  await instance.cli(["reconcile", file, "--merchant", merchant.merchant_id, "--mode", "test", "--provider", "esewa"]);
  await page.goto(full("/statements"));
  const statement = await page.locator("tbody a").first().getAttribute("href");
  const lists = [
    "",
    "/payments",
    "/links",
    "/orders",
    "/dues",
    "/customers",
    "/invoices",
    "/plans",
    "/reminders",
    "/refunds",
    "/reports",
    "/ledger",
    "/statements",
    "/payouts",
    "/keys",
    "/webhooks",
    "/deliveries",
    "/requests",
    "/sandbox",
    "/audit",
    "/alerts",
    "/messages",
  ];
  const simulators = [
    await openAtProvider({ ...code, simulator: `${instance.url}/simulator/nepalpay/${merchant.merchant_id}` }),
  ];
  for (const provider of ["esewa", "khalti", "connectips", "fonepay", "hbl", "sandbox"])
    simulators.push(await openAtProvider(await attempt(provider)));
  return {
    public: [
      ...["/", "/docs", "/sign-in", "/sign-up", "/forgot-password", "/reset-password", "/new-business", "/nowhere"].map(
        (path) => instance.url + path,
      ),
      ...["/account/security", "/sign-in/unavailable", "/auth/confirm?token_hash=x", "/confirm/x"].map(
        (path) => instance.url + path,
      ),
      invitation,
    ],
    empty: [...lists.map((rest) => empty("test", rest)), empty("live"), empty("live", "/providers")],
    full: [
      ...[
        ...lists,
        "/providers",
        "/settings",
        "/team",
        "/payments/new",
        "/links/new",
        "/customers/import",
        "/statements/new",
      ].map(full),
      ...[
        `/payments/${paid.id}`,
        `/payments/${short.id}`,
        `/links/${link.id}`,
        `/links/${link.id}/edit`,
        "/orders?status=packed",
        "/orders/slips",
        "/customers/new",
        ...["", "/edit", "/record", "/statement"].map((rest) => `/customers/${pupil.id}${rest}`),
        "/invoices/new",
        `/invoices/new?customer=${pupil.id}`,
        `/invoices/${invoice.id}`,
        `/invoices/${draft.id}/edit`,
        `/payments/${cash.id}`,
        ...["/new", `/${plan.id}`, `/${plan.id}/edit`].map((rest) => `/plans${rest}`),
        `/webhooks/${endpoint.id}`,
        `/deliveries/${delivery.id}`,
        `/messages/${receipt.id}`,
      ].map(full),
      `${instance.url}/counter/${merchant.merchant_id}/test`,
      instance.url + request,
      instance.url + statement,
    ],
    admin: ["", `/deliveries/${delivery.id}`, "/system", "/merchants", "/audit"].map(
      (rest) => `${instance.url}/admin${rest}`,
    ),
    shopper: [
      ...[open, paid, canceled].map(({ checkout_url }) => checkout_url),
      ...[link.url, `${link.url}/poster`, undecided.next_action.fields.failure_url, await returnAfter("ambiguous")],
      ...["/callbacks/esewa", "/pay/unknown", "/pay/request?token=x"].map((path) => instance.url + path),
      `${scanned.checkout_url}/attempts/${code.id}`,
      `${instance.url}/pay/stop/${/\/s\/(\w+)/.exec(receipt.text)[1]}`,
      ...[invoice.url, pupil.portal_url, cash.checkout_url, `${instance.url}/pay/account/back/${pupil.id}`],
      ...simulators,
      `${open.checkout_url}?lang=ne`,
    ],
  };
}
