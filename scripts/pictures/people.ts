import type { Page } from "@playwright/test";
import { fillIn, press } from "@/e2e/support/steps";
import type { Role } from "@/lib/roles";
import type { Studio } from "./studio";

/** Answers a page that is signed in as the new person, and has gone on to the path `next`. */
export async function signUp({ instance, newPage }: Studio, email: string, next: string): Promise<Page> {
  const page = await newPage();
  await page.goto(`${instance.url}/sign-up?next=${next}`);
  await fillIn(page, { Email: email, Password: "correct horse battery" });
  await press(page, "Sign up");
  await page.waitForURL(instance.url + next);
  return page;
}

/** From the Team page that `owner` has open. */
export async function addMember(studio: Studio, owner: Page, email: string, role: Role): Promise<void> {
  await owner.getByLabel("Role", { exact: true }).last().selectOption(role);
  await press(owner, "Create invitation");
  const invitation = new URL(await owner.getByText(/\/invite\//).innerText());
  const page = await signUp(studio, email, invitation.pathname);
  await press(page, /^(Join|Accept)/);
  await page.waitForURL(/mer_/);
  await page.close();
  await owner.reload();
}

/** To the email of whoever is signed in on `page`. */
export async function turnOnAlerts({ mail }: Studio, page: Page, dashboard: string): Promise<void> {
  await page.goto(dashboard);
  await press(page, "Email me");
  const link = /http\S+\/confirm\/\w+/;
  const { text = "" } = await mail.waitFor((one) => link.test(one.text ?? ""));
  await page.goto(link.exec(text)?.[0] ?? "");
  await press(page, "Confirm");
  await page.getByRole("heading", { name: "Confirmed" }).waitFor();
}
