import { createPrivateKey } from "node:crypto";
import { readFile } from "node:fs/promises";
import * as client from "openid-client";
import { paymentToken, signRequest } from "@/testing/signing";
import { apiClient, expect, fillIn, heading, newMerchant, openSection, press, signUp, test } from "./support/fixtures";

const shownKey = (page) => page.getByText(/^sk_test_\w{40}$/);

test("a key pair is made in the browser, signs requests and links, and its private half is never sent", async ({
  page,
  instance,
}) => {
  await signUp(page, instance);
  await openSection(page, "API keys");
  const sent = [];
  await page.route("**/*", async (route) => {
    const request = route.request();
    sent.push(request.url(), request.postData() ?? "", JSON.stringify(request.headers()));
    await route.continue();
  });
  await page.getByLabel("RSA signature").selectOption("required");
  await press(page, "Create key");
  const bearer = await shownKey(page).textContent();
  await expect(page.getByText("there is no RSA signing key")).toBeVisible();

  await press(page, "Make a key pair");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download private key").click()]);
  const pem = await readFile(await download.path(), "utf8");
  const keyid = download.suggestedFilename().replace(".pem", "");
  await expect(page.getByText("there is no RSA signing key")).toBeHidden();

  // Neither pasting it into the wrong field nor making another pair may send it.
  await fillIn(page, { "Public key": pem });
  await press(page, "Add public key");
  await press(page, "Make a key pair");
  await expect(page.getByText("RS256", { exact: true })).toHaveCount(2);
  const traffic = sent.join("\n");
  expect(traffic).toContain("BEGIN PUBLIC KEY");
  for (const telltale of ["PRIVATE", ...pem.split("\n").slice(8, -3)]) expect(traffic).not.toContain(telltale);

  const privateKey = createPrivateKey(pem);
  const api = `${instance.url}/api/v1`;
  for (const [url, body, status] of [
    [`${api}/payments`, '{"amount":500}', 201],
    [`${api}/payments?reference=a%20b+c%2Fd:e,%E0%A4%95&limit=5&status=`, undefined, 200],
    [`${api}/payments/?reference=http://127.0.0.1/x`, undefined, 200],
  ]) {
    const response = await fetch(url, await signRequest(url, { bearer, privateKey, keyid, body }));
    expect(response.status, await response.text()).toBe(status);
  }
  expect((await fetch(`${api}/payments`, { headers: { authorization: `Bearer ${bearer}` } })).status).toBe(401);

  const link = async (claims) =>
    `${instance.url}/pay/request?token=${await paymentToken({ id: keyid, algorithm: "RS256" }, privateKey, new Date(), claims)}`;
  await page.goto(await link({}));
  await expect(page.getByRole("button", { name: "Pay with eSewa" })).toBeVisible();
  await page.goto(await link({ exp: 1 }));
  await heading(page, "This payment link has expired");
});

test("a narrow key is rolled, and its refused request is found in the log by its id", async ({ page, instance }) => {
  await signUp(page, instance);
  await openSection(page, "API keys");
  await page.getByLabel("payments:read").check();
  await press(page, "Create key");
  const old = await shownKey(page).textContent();
  await page.reload();
  await press(page, "Roll");
  await press(page, "Roll key");
  const fresh = await shownKey(page).textContent();
  await expect(page.getByText("Being replaced")).toBeVisible();
  for (const key of [old, fresh]) await apiClient(instance, key)("GET /payments");
  const refused = await fetch(`${instance.url}/api/v1/events`, { headers: { authorization: `Bearer ${fresh}` } });

  await openSection(page, "Request log");
  await expect(page.getByRole("row")).toHaveCount(4);
  await fillIn(page, { "Request id or path": refused.headers.get("x-request-id") });
  await press(page, "Filter");
  await expect(page.getByRole("row")).toHaveCount(2);
  await page.getByRole("link", { name: "403 Refused" }).click();
  await heading(page, "GET /api/v1/events");
  await expect(page.getByText("This needs the scope events:read")).toBeVisible();
});

test("openid-client gets a token from the running server, at either address", async ({ instance }) => {
  const { test_key_id, test_key } = await newMerchant(instance);
  const options = { algorithm: "oauth2", execute: [client.allowInsecureRequests] };
  const found = await client.discovery(new URL(instance.url), test_key_id, test_key, undefined, options);
  const server = { issuer: instance.url, token_endpoint: `${instance.url}/oauth/token` };
  const short = new client.Configuration(server, test_key_id, undefined, client.ClientSecretBasic(test_key));
  client.allowInsecureRequests(short);
  for (const config of [found, short]) {
    const { access_token } = await client.clientCredentialsGrant(config);
    expect(await apiClient(instance, access_token)("POST /payments", { amount: 500 })).toMatchObject({ is_test: true });
  }
});
