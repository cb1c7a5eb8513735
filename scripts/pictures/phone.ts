import { fillIn, follow, press } from "@/e2e/support/steps";
import { LANGUAGES } from "@/lib/language/languages";
import type { Customer } from "@/lib/schemas/customer";
import type { PaymentLink } from "@/lib/schemas/link";
import { SAMPLE_LINK } from "@/server/testmode/demo/shop";
import { PHONE, shoot, sideBySide } from "./camera";
import type { Picture } from "./samples";

const { ne } = LANGUAGES;

export const PHONE_PICTURES: Record<string, Picture> = {
  async link({ shop }, { newPage }) {
    const { url } = await shop.live<PaymentLink>("POST /payment_links", SAMPLE_LINK);
    const page = await newPage({ viewport: PHONE });
    await page.goto(url);
    await page.getByRole("radio", { name: /^250 g/ }).check();
    await page.getByRole("radio", { name: /^Inside the valley/ }).check();
    await fillIn(page, {
      "Your name": "गीता राई",
      "Mobile number": "9800000150",
      "Delivery address": "बानेश्वर, काठमाडौं",
    });
    const link = await shoot(page, [SAMPLE_LINK.name, "250 g"]);

    await press(page, "Continue to payment");
    await page.getByText("Choose how to pay").waitFor();
    await follow(page, "नेपाली");
    const checkout = await shoot(page, [ne("Choose how to pay"), "eSewa", "Khalti"]);

    await press(page, ne("Pay with {provider}", { provider: "Khalti" }));
    await press(page, "Pay");
    await follow(page, "English");
    return sideBySide([link, checkout, await shoot(page, ["Payment received", "Rs 1,550.00"])]);
  },

  async payer({ school }, { newPage }) {
    const { data } = await school.test<{ data: Customer[] }>("GET /customers?limit=100");
    const pupil = data.find(({ name }) => name === "Bibek Yadav");
    if (!pupil) throw new Error("The sample school has no Bibek Yadav.");
    const page = await newPage({ viewport: PHONE });
    await page.goto(pupil.portal_url);
    const english = await shoot(page, [pupil.name, LANGUAGES.en.money(pupil.amount_due)]);
    await follow(page, "नेपाली");
    return sideBySide([english, await shoot(page, [pupil.name, ne.money(pupil.amount_due)])]);
  },

  async orders({ page, shop }) {
    await page.setViewportSize(PHONE);
    await page.goto(`${shop.dashboard}/orders?status=packed`);
    // The first is a pickup, which waits for no courier.
    await press(page, "Mark as collected");
    await page.getByRole("button", { name: "Undo" }).waitFor();

    await page.goto(`${shop.dashboard}/orders`);
    const toPack = await shoot(page, ["To pack", "Mark as packed"]);
    await page.goto(`${shop.dashboard}/orders?status=packed`);
    return sideBySide([toPack, await shoot(page, ["Packed", "Mark as shipped"])]);
  },

  async counter({ page, shop }, { instance, standIns }) {
    const standIn = standIns.find(({ provider }) => provider.name === "nepalpay");
    if (!standIn) throw new Error("NepalPay has no stand-in.");
    const issued = Promise.withResolvers<string>();
    standIn.interfere = async (_, answer) => {
      const response = await answer();
      const payload = /"(000201[^"]+?) ?"/.exec(await response.clone().text())?.[1];
      if (payload) issued.resolve(payload);
      return response;
    };
    await page.setViewportSize(PHONE);
    await page.goto(`${instance.url}/counter/${shop.merchant_id}/live`);
    for (const key of "1250") await press(page, key);
    const typing = await shoot(page, ["Show code for Rs 1,250.00"]);

    await press(page, /^Show code/);
    await page.getByRole("img", { name: "QR code for this payment" }).waitFor();
    const code = await shoot(page, ["Rs 1,250.00", "Next customer"]);

    // The customer's bank app.
    const bank = await page.context().newPage();
    await bank.goto(`${standIn.url}/scan?${new URLSearchParams({ code: await issued.promise })}`);
    await press(bank, "Pay");
    await bank.waitForLoadState();
    await page.bringToFront();
    await page.getByRole("heading", { name: "Paid Rs 1,250.00" }).waitFor();
    return sideBySide([typing, code, await shoot(page, ["Next customer"])]);
  },
};
