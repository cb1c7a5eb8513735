import { expect, test } from "vitest";
import { markOrdersAction } from "@/app/(site)/dashboard/[merchant]/[mode]/orders/actions";
import { GET as exportOrders } from "@/app/(site)/dashboard/[merchant]/[mode]/orders/export/route";
import { loadTenant } from "@/server/platform/tenant";
import { useWorld } from "@/testing/world";
import { countOrders, listOrders } from "./queries";

const world = useWorld();

async function begin(count, fields = {}) {
  const shop = await world.shop();
  const member = await shop.member();
  const where = { merchant: shop.merchantId, mode: shop.mode };
  const ids = [];
  for (let number = 0; number < count; number++) {
    const { id } = await shop.ok("POST /payments", { amount: 150_000, shipping_address: "Pokhara", ...fields });
    await shop.ok(`POST /sandbox/payments/${id}/pay`);
    ids.push(id);
  }
  const tenant = await loadTenant(world.app, shop);
  return {
    shop,
    ids,
    tenant,
    mark: (fields) => member.submit(markOrdersAction, { ...where, ...fields }),
    list: async (query) => (await listOrders(tenant, { limit: 10, ...query })).data,
    download: (visitor = member) =>
      visitor.run(() => exportOrders(new Request(`${world.url}/?status=new`), { params: Promise.resolve(where) })),
  };
}

test("what is to do comes oldest first, and what is delivered newest first, page by page", async () => {
  const { ids, mark, list, tenant } = await begin(3);
  const idsOf = async (query) => (await list(query)).map(({ id }) => id);
  expect(await idsOf({ status: "new", limit: 2 })).toEqual(ids.slice(0, 2));
  expect(await idsOf({ status: "new", starting_after: ids[1] })).toEqual([ids[2]]);
  await mark({ mark: "delivered", expected: "new", "ids[]": ids });
  expect(await idsOf({ status: "delivered", starting_after: ids[2] })).toEqual([ids[1], ids[0]]);
  expect(await countOrders(tenant)).toEqual({ new: 0, packed: 0, shipped: 0, delivered: 3 });
});

test("marking many passes over one that a colleague has moved, and Undo takes back only the rest", async () => {
  const { ids, mark, list } = await begin(3);
  await mark({ mark: `delivered ${ids[0]}`, expected: "new" });
  const { notice, undo } = await mark({ mark: "packed", expected: "new", "ids[]": ids });
  expect(notice).toMatch(/^2 moved to “Packed”. 1 did not/);
  await mark(undo);
  expect((await list({ ids })).map(({ status }) => status)).toEqual(["delivered", "new", "new"]);
  expect(await mark({ mark: `packed ${ids[0]}`, expected: "new" })).toHaveProperty("error");
});

test("each order is shipped with its own tracking, which Undo keeps and an empty field clears", async () => {
  const { ids, mark, list } = await begin(2);
  const tracking = async () => (await list({ ids })).map((order) => order.tracking);
  const typed = { has_tracking: "true", [`tracking.${ids[1]}`]: "NCM 7" };
  const { undo } = await mark({ mark: "shipped", expected: "new", "ids[]": ids, ...typed });
  await mark(undo);
  expect(await tracking()).toEqual([null, "NCM 7"]);
  await mark({ mark: `shipped ${ids[1]}`, expected: "new", has_tracking: "true" });
  expect(await tracking()).toEqual([null, null]);
});

test("an order warns of a refund under way, and then of the part that went back", async () => {
  const { shop, ids, list } = await begin(2);
  const refund = await shop.ok("POST /refunds", { payment_id: ids[0], amount: 10_000, manual: true });
  const warnings = async () => (await list({ ids })).map(({ warning }) => warning);
  expect(await warnings()).toEqual(["refunding", null]);
  await shop.ok(`POST /refunds/${refund.id}/complete`, { provider_reference: "Cash" });
  expect(await warnings()).toEqual(["partly_refunded", null]);
});

test("a courier's file keeps text as text, asks for no cash, and is closed to strangers", async () => {
  const customer = { name: "=HYPERLINK(1)", phone: "01-4412345" };
  const { ids, download } = await begin(1, { customer, shipping_address: "लेकसाइड\nपोखरा", description: "Kurta" });
  const csv = Buffer.from(await (await download()).arrayBuffer()).toString();
  expect(csv).toMatch(/^\uFEFF"Order ID"/);
  expect(csv).toContain(`"${ids[0]}","'=HYPERLINK(1)","014412345\t","लेकसाइड, पोखरा",,"Kurta",,,"0","1500"`);
  expect(await download(await (await world.shop()).member())).toEqual({ notFound: true });
});
