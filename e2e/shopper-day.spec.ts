import { expect, fillIn, follow, heading, newMerchant, press, test } from "./support/fixtures";

test.use({ locale: "ne-NP", viewport: { width: 360, height: 640 }, javaScriptEnabled: false });

test("a shopper on a cheap phone buys in Nepali, is declined, pays another way, and keeps a receipt", async ({
  page,
  instance,
}) => {
  const merchant = await newMerchant(instance);
  const link = await merchant.test("POST /payment_links", { name: "चन्दा", min_amount: 10_000, collect: ["phone"] });
  await page.goto(link.url);
  await fillIn(page, { "रकम (रुपैयाँमा)": "१,२५,०००", "मोबाइल नम्बर": "९८१" });
  await press(page, "भुक्तानीतर्फ जानुहोस्");
  await expect(page.getByRole("alert")).toHaveText(
    "९६, ९७ वा ९८ बाट सुरु हुने दस अङ्क, वा एरिया कोडसहितको ल्यान्डलाइन नम्बर लेख्नुहोस्।",
  );
  await fillIn(page, { "मोबाइल नम्बर": "९८१२३४५६७८" });
  await press(page, "भुक्तानीतर्फ जानुहोस्");
  await expect(page.getByText("रु १,२५,०००.००")).toBeVisible();

  await press(page, "Sandbox बाट तिर्नुहोस्");
  await fillIn(page, { "Card number": "4000 0000 0000 0002" });
  await press(page, "Pay by card");
  await expect(page.getByRole("alert")).toContainText("कार्ड अस्वीकृत भयो।");
  await press(page, "Khalti बाट तिर्नुहोस्");
  await press(page, "Pay");
  await heading(page, "भुक्तानी प्राप्त भयो");

  await follow(page, "English");
  await heading(page, "Payment received");
  await page.getByRole("link", { name: /\/pay\/SBX/ }).click();
  await expect(page.getByText("Rs 1,25,000.00")).toBeVisible();
  expect(await page.content()).not.toContain("9812345678");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Payments by Bhuktani")).toBeHidden();
  await expect(page.getByText("Transaction code")).toBeVisible();
});
