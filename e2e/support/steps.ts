// What a person does on a page, by the words that they see.
import { expect, type Page } from "@playwright/test";

type Name = string | RegExp;

export const press = (page: Page, name: Name): Promise<void> => page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page, name: Name): Promise<void> =>
  page.getByRole("link", { name, exact: true }).first().click();
export const heading = (page: Page, name: Name): Promise<void> =>
  expect(page.getByRole("heading", { level: 1, name })).toBeVisible();

export async function fillIn(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).filter({ visible: true }).fill(value);
}

/** Presses a button that asks first, and says yes. */
export async function confirm(page: Page, name: Name): Promise<void> {
  await press(page, name);
  await sayYes(page);
}

export const sayYes = (page: Page): Promise<void> => page.getByRole("alertdialog").locator("[type=submit]").click();
