import { expect, test } from "vitest";
import {
  saveCredentialsAction,
  switchProviderAction,
  testConnectionAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/providers/actions";
import { listCredentials } from "@/server/accounts/credentials/queries";
import { PASSWORD } from "@/testing/shop";
import { actAtProvider, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { findCheckout } from "./find";
import { handOff } from "./hand-off";
import { stageOf } from "./view";

const world = useWorld();

const offered = async ({ id }) => (await stageOf(await findCheckout(world.app, id))).providers.map(({ name }) => name);
const press = async ({ id }, provider) =>
  handOff(await findCheckout(world.app, id), provider, { network: "a shopper" });
const refused = async (shop) =>
  (await listCredentials(await shop.tenant())).filter((row) => row.refused_at).map((row) => row.provider);

test("the checkout offers what is set up, switched on and accepts the amount", async () => {
  const shop = await world.shop("live");
  await shop.connect("khalti");
  const [small, large] = [await shop.payment({ amount: 999 }), await shop.payment({ amount: 1000 })];
  expect([await offered(small), await offered(large)]).toEqual([["esewa"], ["esewa", "khalti"]]);
  expect((await shop.api(`POST /payments/${small.id}/attempts`, { provider: "khalti" })).body.error.message).toBe(
    "Khalti takes no less than Rs 10.00.",
  );

  const inFlight = await shop.attempt(large);
  await (await shop.member()).act(switchProviderAction, { provider: "esewa", to: "off" });
  expect([await offered(large), await press(large, "esewa")]).toEqual([
    ["khalti"],
    `/pay/${large.id}?notice=provider_not_available`,
  ]);
  await visit((await actAtProvider(inFlight, "pay")).location);
  expect((await shop.reload(large)).status).toBe("succeeded");
});

test("when one provider is down, the shopper pays the same payment with another", async () => {
  const shop = await world.shop("live");
  await shop.connect("khalti");
  const payment = await shop.payment({ provider: "khalti" });
  world.providers.khalti.interfere = () => new Response("<h1>Bad gateway</h1>", { status: 502 });
  expect([await press(payment, "khalti"), await offered(payment)]).toEqual([
    `/pay/${payment.id}?notice=provider_error`,
    ["khalti", "esewa"],
  ]);
  await visit((await actAtProvider(await shop.attempt(payment), "pay")).location);
  expect([await shop.reload(payment), await refused(shop)]).toMatchObject([
    { status: "succeeded", provider: "esewa" },
    [],
  ]);
});

test("bad credentials met at checkout give the shopper a calm notice, and the merchant an alert until they are replaced", async () => {
  const shop = await world.shop("live");
  await (await shop.member()).act(saveCredentialsAction, {
    provider: "khalti",
    secret_key: "0".repeat(32),
    your_password: PASSWORD,
  });
  const payment = await shop.payment();
  expect([await press(payment, "khalti"), await refused(shop)]).toEqual([
    `/pay/${payment.id}?notice=provider_error`,
    ["khalti"],
  ]);
  await shop.connect("khalti");
  expect(await refused(shop)).toEqual([]);
});

test("a shopper is not sent off with a form that a wrong secret signed", async () => {
  const shop = await world.shop("live");
  const owner = await shop.member();
  await owner.act(saveCredentialsAction, {
    provider: "esewa",
    ...shop.credentials,
    secret_key: "mistyped",
    your_password: PASSWORD,
  });
  expect((await owner.act(testConnectionAction, { provider: "esewa" })).error).toMatch(
    /^eSewa refused the saved credentials/,
  );
  const payment = await shop.payment();
  expect([await press(payment, "esewa"), await refused(shop)]).toEqual([
    `/pay/${payment.id}?notice=provider_error`,
    ["esewa"],
  ]);
});

test("changing live credentials asks for the password again, and leaves the member signed in", async () => {
  const shop = await world.shop("live");
  const owner = await shop.member();
  const save = (your_password) =>
    owner.act(saveCredentialsAction, { provider: "esewa", product_code: "NP-ES-NEW", secret_key: "k", your_password });
  expect([(await save("")).complaints, (await save("a guess")).complaints]).toEqual([
    { your_password: "is required" },
    { your_password: "is wrong" },
  ]);
  expect(await listCredentials(await shop.tenant())).toMatchObject([{ account: shop.credentials.product_code }]);
  for (const _ of [1, 2]) expect(await save(PASSWORD)).toHaveProperty("notice");
});
