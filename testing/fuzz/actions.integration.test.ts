// Finds every server action by its file, and its fields by the schemas that it checks them against.
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { check } from "@/lib/parse";
import { setAdmin } from "@/server/runtime/admin/admins";
import { ACTION_CASES } from "@/testing/cases";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { errorsLoggedBy } from "./logs";
import { awkwardText, draw, mangled, mutated, WORST } from "./values";

vi.mock("@/lib/parse", { spy: true });

const world = useWorld();
const ACTIONS = Object.values(import.meta.glob("@/app/**/actions.ts", { eager: true })).flatMap(Object.entries);
let member;

/** For the actions outside a dashboard: enough for each to get past its first check. */
async function commonFields(shop, { email }) {
  const link = await shop.ok("POST /payment_links", { name: "Tea", collect: ["name", "phone", "email", "address"] });
  const order = { link: link.id, amount: "500", quantity: "1", name: "Sita", phone: "9812345678", address: "Patan" };
  const checkout = { payment: (await shop.payment()).id, provider: "esewa" };
  return { ...order, ...checkout, email, password: PASSWORD, id: shop.merchantId, suspended: "false", token: "x" };
}

async function prepare(name) {
  const shop = await world.shop();
  if (name in ACTION_CASES) {
    member ??= await world.user();
    const fields = await ACTION_CASES[name].input(shop);
    return { user: await shop.member("owner", member), fields: { ...fields, merchant: shop.merchantId, mode: "test" } };
  }
  const user = await world.user();
  await setAdmin(world.app, user.email, "granted");
  return { user, fields: await commonFields(shop, user) };
}

test.each(ACTIONS)("%s answers any form with a message of its own", async (name, action) => {
  const { user, fields } = await prepare(name);
  const submit = (values) => user.submit(action.length === 1 ? (_, form) => action(form) : action, values);
  check.mockClear();
  await submit({ merchant: fields.merchant ?? "", mode: "test" });
  const checked = check.mock.calls.flatMap(([schema]) => Object.keys(schema.shape ?? {}));
  const names = checked.length > 0 ? checked : Object.keys(fields);
  const used = Object.fromEntries(
    Object.entries(fields).filter(([one]) => name in ACTION_CASES || names.includes(one)),
  );

  const values = (field) =>
    fc.oneof(
      { weight: 6, arbitrary: awkwardText },
      { weight: 2, arbitrary: mangled(typeof fields[field] === "string" ? fields[field] : "1") },
      awkwardText.map((text) => new File([text], "file.png")),
      fc.array(awkwardText, { minLength: 2, maxLength: 2 }),
    );
  const worst = names.flatMap((field) => WORST.map((value) => ({ ...used, [field]: value })));
  const drawn = await draw(name, 4 + 2 * names.length, mutated(used, [...names, `${names.at(-1)}[]`], values));
  for (const form of [...worst, ...drawn]) {
    expect(await errorsLoggedBy(world, () => submit(form)), JSON.stringify(form).slice(0, 500)).toEqual([]);
  }
});
