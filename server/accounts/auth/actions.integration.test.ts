import { beforeAll, describe, expect, test } from "vitest";
import { findOwners } from "@/server/notices/alerts/raise";
import { ACTION_CASES, ACTIONS } from "@/testing/cases";
import { EVERYONE } from "@/testing/roles";
import { newUser } from "@/testing/shop";
import { snapshotOf } from "@/testing/snapshot";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";

const world = useWorld();
let user;

beforeAll(async () => {
  user = await newUser(world);
});

async function join({ merchantId }, role) {
  await world.app.db
    .insertInto("members")
    .values({ merchant_id: merchantId, user_id: user.userId, role, created_at: world.clock.now() })
    .execute();
}

const at = ({ merchantId, mode }, fields) => ({ ...fields, merchant: merchantId, mode });
const isRefused = (state) => Boolean(state.error || state.complaints);

test("every dashboard action has a case", () => {
  expect(Object.keys(ACTION_CASES).sort()).toEqual(Object.keys(ACTIONS).sort());
});

describe.each(Object.keys(ACTIONS))("%s", (name) => {
  const action = ACTIONS[name];
  const { roles, input, modes = ["test", "live"] } = ACTION_CASES[name] ?? {};

  test.each(EVERYONE)("as %s, does what that role allows and no more", async (role) => {
    const shop = await world.shop(modes[0]);
    await join(shop, role);
    const fields = await input(shop);
    const before = await snapshotOf(shop);
    const state = await user.submit(action, at(shop, fields));
    if (roles.includes(role)) return expect(isRefused(state), JSON.stringify(state)).toBe(false);
    expect(state.error).toBe(`Your role, ${role}, does not allow this.`);
    expect(await snapshotOf(shop)).toEqual(before);
  });

  test("touches nothing of another merchant's, and nothing when signed out", async () => {
    const [victim, own] = [await world.shop(modes[0]), await world.shop(modes[0])];
    await join(own, "owner");
    const fields = await input(victim);
    const before = await snapshotOf(victim);

    expect(await newVisitor().submit(action, at(victim, fields))).toEqual({ redirect: "/sign-in" });
    expect((await user.submit(action, at(victim, fields))).error).toBe("No such merchant.");
    const fromOwnDashboard = await user.submit(action, at(own, fields));
    if (fields.id) expect(fromOwnDashboard.error).toMatch(/^No such /);
    expect(await snapshotOf(victim)).toEqual(before);
  });

  test("touches nothing in the other mode", async () => {
    const victim = await world.shop(modes[0]);
    await join(victim, "owner");
    // A live change would make the owner a recipient, which belongs to both modes and has an inbox in each.
    await findOwners(await victim.tenant());
    const fields = await input(victim);
    const before = await snapshotOf(victim);
    const state = await user.submit(action, at({ ...victim, mode: modes[0] === "test" ? "live" : "test" }, fields));
    if (modes.length === 1 || (fields.id && !ACTION_CASES[name].spansModes)) expect(isRefused(state)).toBe(true);
    if (!ACTION_CASES[name].spansModes) expect(await snapshotOf(victim)).toEqual(before);
  });
});
