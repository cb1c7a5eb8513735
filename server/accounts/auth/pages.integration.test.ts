import { beforeAll, expect, test } from "vitest";
import { GET as feed } from "@/app/(site)/dashboard/[merchant]/[mode]/feeds/[feed]/route";
import { FEEDS } from "@/server/reports/dashboard/feeds";
import { PAGE_CASES, ROUTE_CASES } from "@/testing/cases";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();
const PAGES = Object.entries(import.meta.glob("@/app/**/dashboard/*/*/**/page.tsx", { eager: true })).map(
  ([file, page]) => ({
    path: file.replace(/.*\[mode\]|\/page\.tsx/g, "") || "/",
    render: page.default,
  }),
);

let victim, owner, other, stranger;

beforeAll(async () => {
  [victim, other] = [await world.shop(), await world.shop()];
  [owner, stranger] = [await victim.member(), await other.member()];
});

const props = ({ merchantId, mode }, extra) => ({
  params: Promise.resolve({ merchant: merchantId, mode, ...extra }),
  searchParams: Promise.resolve({}),
});

test.each(PAGES)("$path is closed to strangers and to the other mode", async ({ path, render }) => {
  const { id } = path.includes("[id]") ? await PAGE_CASES[path](victim) : {};
  const open = (visitor, where) => visitor.run(() => render(props(where, { id })));

  expect(await open(owner, victim)).not.toHaveProperty("notFound");
  expect(await open(newVisitor(), victim)).toEqual({ redirect: "/sign-in" });
  expect(await open(stranger, victim)).toEqual({ notFound: true });
  if (!id) return;
  expect(await open(stranger, other)).toEqual({ notFound: true });
  expect(await open(owner, { ...victim, mode: "live" })).toEqual({ notFound: true });
});

test.each(Object.keys(FEEDS))("the %s feed is closed to strangers and to the other mode", async (name) => {
  await victim.listen();
  for (const route of ["GET /refunds", "GET /payouts", "GET /payment_links", "GET /invoices"])
    await ROUTE_CASES[route](victim);
  await world.app.requestLog.flush();
  const read = (visitor, where) => visitor.run(() => feed(new Request(world.url), props(where, { feed: name })));

  expect((await read(newVisitor(), victim)).status).toBe(401);
  expect((await read(stranger, victim)).status).toBe(404);
  const ids = async (visitor, where) => (await (await read(visitor, where)).json()).list.data.map(({ id }) => id);
  const own = await ids(owner, victim);
  expect(own).not.toEqual([]);
  for (const seen of [await ids(stranger, other), await ids(owner, { ...victim, mode: "live" })]) {
    expect(seen.filter((id) => own.includes(id))).toEqual([]);
  }
});
