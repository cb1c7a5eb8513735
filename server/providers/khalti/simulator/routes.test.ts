import { expect, test } from "vitest";
import { khalti } from "@/server/providers/khalti/adapter";
import { directConnection } from "@/testing/direct-connection";

const ORDER = {
  return_url: "https://shop.example/back?payment=success",
  website_url: "https://shop.example/",
  amount: "1000",
  purchase_order_id: "A1",
  purchase_order_name: "Green tea",
  merchant_note: "hello",
};

async function start() {
  const { call, credentials, host } = await directConnection(khalti);
  const post = (path, body, authorization = `key ${credentials.secret_key}`) =>
    call(`${host.baseUrl}/api/v2/epayment/${path}`, {
      method: "POST",
      headers: { authorization },
      body: JSON.stringify(body),
    });
  async function press(action) {
    const { pidx, payment_url } = JSON.parse((await post("initiate/", ORDER)).body);
    const { location } = await call(payment_url, { method: "POST", body: `action=${action}` });
    return { location, lookup: await post("lookup/", { pidx }) };
  }
  return { post, press };
}

test.each([
  [{ return_url: "" }, { return_url: ["This field may not be blank."] }],
  [{ website_url: "shop" }, { website_url: ["Enter a valid URL."] }],
  [{ amount: 10.5 }, { amount: ["A valid integer is required."] }],
  [{ amount_breakdown: [{ label: "Price", amount: 900 }] }, { amount: ["Amount Breakdown mismatch."] }],
  [{ purchase_order_id: undefined }, { purchase_order_id: ["This field is required."] }],
])("initiating with %j is refused as Khalti refuses it", async (changes, complaints) => {
  const { status, body } = await (await start()).post("initiate/", { ...ORDER, ...changes });
  expect([status, JSON.parse(body)]).toEqual([400, { ...complaints, error_key: "validation_error" }]);
});

test.each([
  ["Key wrong", "Invalid token."],
  ["Bearer wrong", "Authentication credentials were not provided."],
])("%j is 401", async (authorization, detail) => {
  const { status, body } = await (await start()).post("initiate/", ORDER, authorization);
  expect([status, JSON.parse(body)]).toEqual([401, { detail, status_code: 401 }]);
});

test("a path without its slash is redirected", async () => {
  expect((await (await start()).post("initiate", ORDER)).status).toBe(301);
});

test("the two return layouts differ as the real ones do", async () => {
  const { press } = await start();
  expect((await press("pay")).location).toMatch(
    /success&pidx=\w{22}&transaction_id=.*Green%20tea&merchant_note=hello$/,
  );
  expect((await press("layout_b")).location).toMatch(/success\/\?status=Completed&t=txn&.*Green\+tea&pidx=\w{22}/);
});

test.each([
  ["cancel", "User canceled"],
  ["expire", "Expired"],
])("after %s the lookup is HTTP 400 with an ordinary body", async (action, status) => {
  const { lookup } = await (await start()).press(action);
  expect([lookup.status, JSON.parse(lookup.body)]).toMatchObject([400, { status, transaction_id: null }]);
});
