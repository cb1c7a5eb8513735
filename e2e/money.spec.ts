import { actAtProvider, postForm, visit } from "@/testing/shopper";
import { confirm, expect, fillIn, follow, heading, newMerchant, press, signUp, test } from "./support/fixtures";

test("each thing that needs attention is ended by its own button, and the ledger shows the money", async ({
  page,
  instance,
}) => {
  const { email } = await signUp(page, instance);
  const { merchant_id, test: api } = await newMerchant(instance, ["--owner", email]);
  const dashboard = `${instance.url}/dashboard/${merchant_id}/test`;
  const attention = page.getByRole("region", { name: "Needs attention" });
  const figure = (name) => page.locator("dt", { hasText: name }).first().locator("+ dd");

  /** Makes a payment of Rs 500, presses one simulator button for each attempt, and opens its page. */
  async function open(provider, actions, atPortal = undefined) {
    const { id } = await api("POST /payments", { amount: 50_000 });
    const attempts = [];
    for (const _ of actions) attempts.push(await api(`POST /payments/${id}/attempts`, { provider }));
    for (const [index, action] of actions.entries()) {
      const { page: atProvider, location } = await actAtProvider(attempts[index], action);
      await visit(location);
      if (atPortal) await postForm(atProvider, { action: atPortal });
    }
    await api(`POST /payments/${id}/sync`);
    await page.goto(`${dashboard}/payments/${id}`);
  }

  await open("khalti", ["underpay"]);
  await expect(attention).toContainText("You hold Rs 499.00 through Khalti, which is not what was asked.");
  await confirm(page, "Accept it");
  await expect(attention).toBeHidden();
  await expect(figure("Received")).toHaveText("Rs 499.00");

  await open("esewa", ["pay", "pay"]);
  await expect(figure("Net")).toContainText("Rs 500.00 is to be given back");
  await confirm(page, "Give it back");
  await fillIn(page, { "Transfer reference": "NIC-2041" });
  await confirm(page, "Record as paid back");
  await expect(attention).toBeHidden();
  await expect(figure("Net")).toHaveText("Rs 500.00before unknown fees");
  await expect(figure("Fees")).toHaveText("Not known");

  await open("esewa", ["pay"], "refund_part");
  await fillIn(page, { "Amount refunded": "रु १२०" });
  await confirm(page, "Record the refund");
  await expect(figure("Refunded")).toHaveText("−Rs 120.00");

  await open("esewa", ["ambiguous"]);
  await confirm(page, "Mark as paid");
  await expect(page.getByText(`${email} marked Rs 500.00 as paid, by hand.`)).toBeVisible();
  await confirm(page, "Simulate a reversal");
  await expect(attention).toContainText("Taken back");
  await press(page, "Mark as dealt with");
  await expect(attention).toBeHidden();

  await page.goto(dashboard);
  await expect(page.getByText("Nothing needs you")).toBeVisible();
  await expect(figure("Net")).toHaveText("Rs 1,374.00before unknown fees");
  await follow(page, "See each entry");
  await heading(page, "Ledger");
  await expect(page.locator("tbody tr")).toHaveCount(9);
});
