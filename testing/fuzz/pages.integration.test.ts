// Gives each filter of each signed-in page and route awkward values. It finds the filters by the schemas that pages use.
import * as fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { parse } from "@/lib/parse";
import { filtersIn } from "@/server/reports/dashboard/feed";
import { setAdmin } from "@/server/runtime/admin/admins";
import { PAGE_CASES } from "@/testing/cases";
import { useWorld } from "@/testing/world";
import { errorsLoggedBy } from "./logs";
import { awkwardText, draw, WORST } from "./values";

vi.mock("@/lib/parse", { spy: true });
vi.mock("@/server/reports/dashboard/feed", { spy: true });

const world = useWorld();
const PAGES = Object.entries(import.meta.glob("@/app/**/{dashboard,admin}/**/{page.tsx,route.ts}", { eager: true }));
let shop, user;

beforeAll(async () => {
  shop = await world.shop();
  user = await shop.member();
  await setAdmin(world.app, user.email, "granted");
  await shop.paid({ customer: { name: "Sita" } });
});

test.each(PAGES)("%s takes any filter and any id", async (file, page) => {
  const { id = "x" } = (await PAGE_CASES[file.replace(/.*\[mode\]|\/page\.tsx/g, "")]?.(shop)) ?? {};
  const open = (query, others = {}) =>
    user.run(async () => {
      const params = Promise.resolve({ merchant: shop.merchantId, mode: "test", id, feed: "payments", ...others });
      if (page.default) return page.default({ params, searchParams: Promise.resolve(query) });
      const answer = await page.GET(new Request(`${world.url}/?${new URLSearchParams(query)}`), { params });
      // A stream of events never ends.
      return answer.headers.get("content-type")?.startsWith("text/event-stream") ? answer.body.cancel() : answer.text();
    });
  vi.clearAllMocks();
  await open({});
  const schemas = [...parse.mock.calls.map(([schema]) => schema), ...filtersIn.mock.calls.map(([, schema]) => schema)];

  const errors = await errorsLoggedBy(world, async () => {
    for (const name of new Set(schemas.flatMap(({ shape = {} }) => Object.keys(shape)))) {
      const values = await draw(
        file + name,
        4,
        fc.oneof(awkwardText, fc.array(awkwardText, { minLength: 2, maxLength: 2 })),
      );
      for (const value of [...WORST, "9999-12-31", ...values]) await open({ [name]: value });
    }
    // Next hands a page its parameters as they stand in the URL.
    for (const [, name] of file.matchAll(/\[(\w+)\]/g))
      for (const value of await draw(file + name, 2, awkwardText))
        await open({}, { [name]: encodeURIComponent(value.toWellFormed()) });
  });
  expect(errors).toEqual([]);
});
