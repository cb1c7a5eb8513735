// A busy day at a small shop, through the pages and the API.
import { SECTIONS } from "@/components/dashboard/sections";
import { open, press } from "@/scripts/check-package/shopper";
import { startReceiver } from "@/scripts/harness/receiver";
import type { Demo } from "@/server/testmode/demo/first-start";

const SHOPPERS_AT_ONCE = 8;
const PAYMENTS_PER_TOUR = 25;
const DASHBOARD = [
  ...SECTIONS.flatMap((section) => ("pages" in section ? section.pages : [section])).map(({ page }) => page),
  "/payments/export",
];

/** Answers the headers of a browser that has signed in. */
async function signIn(url: string, { email, password }: Demo): Promise<{ cookie: string }> {
  const page = await open(`${url}/sign-in`);
  const body = new FormData();
  for (const [, name = "", value = ""] of page.html.matchAll(
    /<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g,
  ))
    body.set(name, value.replaceAll("&quot;", '"'));
  body.set("email", email);
  body.set("password", password);
  const { headers } = await fetch(page.url, { method: "POST", body, headers: { origin: url }, redirect: "manual" });
  const cookies = headers.getSetCookie().map((line) => line.split(";")[0]);
  return { cookie: cookies.join("; ") };
}

/** Resolves once every payment has been paid at a checkout and its webhook has arrived. */
export async function useShop(resources: AsyncDisposableStack, url: string, demo: Demo, count: number): Promise<void> {
  async function post<Answer>(route: string, body: object): Promise<Answer> {
    const init = { method: "POST", headers: { authorization: `Bearer ${demo.test_key}` }, body: JSON.stringify(body) };
    return JSON.parse((await open(`${url}/api/v1${route}`, init)).html) as Answer;
  }

  const allTold = Promise.withResolvers<void>();
  const told = new Set<string | undefined>();
  const receiver = await startReceiver(resources, ({ headers }, response) => {
    response.end();
    if (told.add(headers["webhook-id"]).size === count) allTold.resolve();
  });
  await post("/webhook_endpoints", { url: receiver, events: ["payment.succeeded"] });

  const link = await post<{ url: string }>("/payment_links", { name: "Ilam tea", amount: 50_000 });
  for (const page of [url, `${url}/docs`, link.url, `${link.url}/preview.png`]) await open(page);
  const headers = await signIn(url, demo);
  const home = (await open(`${url}/dashboard`, { headers })).url;
  if (!home.includes("/dashboard/mer_")) throw new Error(`Signing in led to ${home}.`);

  let begun = 0;
  async function shopper(): Promise<void> {
    while (begun < count) {
      if (++begun % PAYMENTS_PER_TOUR === 0) {
        for (const page of DASHBOARD) await open(home + page, { headers });
      }
      const { checkout_url } = await post<{ checkout_url: string }>("/payments", { amount: 113_000 });
      const handOff = await press(await open(checkout_url), /Pay with eSewa/);
      await press(await press(handOff, /eSewa/), /^Pay$/);
    }
  }
  await Promise.all(Array.from({ length: SHOPPERS_AT_ONCE }, shopper));
  await allTold.promise;
}
