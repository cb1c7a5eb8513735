import { describe, expect, test } from "vitest";
import { fill, ROUTE_CASES } from "@/testing/cases";
import { snapshotOf } from "@/testing/snapshot";
import { useWorld } from "@/testing/world";
import { ROUTES } from "./routes";

const world = useWorld();

test("every route has a case", () => {
  expect(Object.keys(ROUTE_CASES).sort()).toEqual(ROUTES.map(({ route }) => route).sort());
});

describe.each(ROUTES)("$route", ({ route, inLive }) => {
  test("neither shows nor changes what belongs to another merchant or the other mode", async () => {
    const victim = await world.shop("test");
    const { id, body, listed } = await ROUTE_CASES[route](victim);
    const strangers = [await world.shop("test"), await world.shop("live", victim.merchantId)];
    const before = await snapshotOf(victim);

    for (const stranger of strangers) {
      const answer = await stranger.api(fill(route, id), body);
      if (inLive && stranger.mode === "live") expect(answer.body.error.code).toBe(inLive().code);
      else if (id) expect([answer.status, answer.body.error.code]).toEqual([404, "not_found"]);
      if (listed) expect(JSON.stringify(answer.body)).not.toContain(listed);
    }
    expect(await snapshotOf(victim)).toEqual(before);

    const own = await victim.api(fill(route, id), body);
    expect(own.status, JSON.stringify(own.body)).toBeLessThan(300);
    if (listed) expect(JSON.stringify(own.body)).toContain(listed);
  });
});

test("another merchant's id is no cursor", async () => {
  const [victim, stranger] = [await world.shop(), await world.shop()];
  const answer = await stranger.api(`GET /payments?starting_after=${(await victim.payment()).id}`);
  expect([answer.status, answer.body.error.param]).toEqual([400, "starting_after"]);
});
