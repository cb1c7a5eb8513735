import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { signUpAction } from "@/app/(site)/(account)/actions";
import { after } from "@/lib/dates";
import { simulatorPath } from "@/lib/paths";
import { openAccount } from "@/scripts/harness/accounts";
import { findUserId } from "@/server/accounts/auth/users";
import { saveCredentials } from "@/server/accounts/credentials/save";
import { createKey } from "@/server/accounts/keys/manage";
import { createMerchant } from "@/server/accounts/merchants/create";
import { nextDueAt, runDue } from "@/server/platform/jobs/run-due";
import { loadTenant } from "@/server/platform/tenant";
import { providerNamed } from "@/server/providers/registry";
import { actAtProvider, visit } from "./shopper";
import { newVisitor } from "./visitor";

export const PASSWORD = "correct horse battery";

export async function callApi(url, key, route, body = undefined, headers = {}) {
  const [method, path] = route.split(" ");
  const response = await fetch(`${url}/api/v1${path}`, {
    method,
    headers: { ...(key && { authorization: `Bearer ${key}` }), ...headers },
    body: typeof body === "object" ? JSON.stringify(body) : body,
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

export async function newUser(world) {
  const visitor = newVisitor();
  const email = `${randomUUID()}@example.com`;
  expect(await visitor.submit(signUpAction, { email, password: PASSWORD })).toEqual({ redirect: "/dashboard" });
  return { ...visitor, email, userId: await findUserId(world.app, email) };
}

/** A merchant in one mode, as its server and its staff would use Bhuktani. A live one has eSewa set up. */
export async function newShop(world, mode, existingId, { connect = true } = {}) {
  const merchantId = existingId ?? (await createMerchant(world.app, "Test Shop", null));
  const tenant = () => loadTenant(world.app, { merchantId, mode });
  const { key, id: keyId } = await createKey(await tenant(), { name: "Test" });

  const shop = {
    world,
    merchantId,
    mode,
    key,
    keyId,
    tenant,
    /** `api("POST /payments", body)` answers `{ status, headers, body }`. */
    api: (route, body = undefined, headers = {}) => callApi(world.url, key, route, body, headers),
    /** The same for a call that must succeed; it answers the body. */
    async ok(route, body = undefined) {
      const answer = await shop.api(route, body);
      expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
      return answer.body;
    },
    payment: (input = {}) => shop.ok("POST /payments", { amount: 11_300, ...input }),
    reload: ({ id }) => shop.ok(`GET /payments/${id}`),
    async attempt({ id }, provider = "esewa") {
      const attempt = await shop.ok(`POST /payments/${id}/attempts`, { provider });
      const simulator =
        mode === "live" ? world.providers[provider].url : world.url + simulatorPath(provider, merchantId);
      return attempt.next_action.type === "qr" ? { ...attempt, simulator } : attempt;
    },
    /** A payment whose shopper paid and came back. */
    async paid(input = {}, provider = "esewa") {
      const payment = await shop.payment(input);
      await visit((await actAtProvider(await shop.attempt(payment, provider), "pay")).location);
      return shop.reload(payment);
    },
    /** A payment's event types, oldest first. */
    events: async ({ id }) => (await shop.ok(`GET /events?payment_id=${id}`)).data.map((event) => event.type).reverse(),
    /** Its ledger entries as "charge 11300", oldest first. */
    ledger: async ({ id }) =>
      (await shop.ok(`GET /ledger_entries?payment_id=${id}`)).data
        .map(({ type, amount }) => `${type} ${amount}`)
        .reverse(),
    async listen(input = {}) {
      const receiver = await world.receiver();
      return Object.assign(receiver, {
        endpoint: await shop.ok("POST /webhook_endpoints", { url: receiver.url, ...input }),
      });
    },
    /** Opens an account at the provider's stand-in, and saves its credentials. */
    async connect(provider, previous = undefined) {
      const credentials = await openAccount(provider, world.providers[provider].store, {
        previous,
        returnUrl: `${world.url}/callbacks/${provider}/${merchantId}`,
      });
      await saveCredentials(await tenant(), providerNamed(provider), credentials);
      return credentials;
    },
    /** Moves the world's clock on, and runs this shop's work at each moment when some falls due. */
    async passTime(ms = 0) {
      const own = await tenant();
      const end = after(own.now(), ms);
      for (let due = await nextDueAt(own); due && due <= end; due = await nextDueAt(own)) {
        world.clock.set(after(due, -own.clockOffsetMs));
        await runDue(own);
      }
      world.clock.set(after(end, -own.clockOffsetMs));
    },
    /** A signed-in member. Their `act(action, fields)` submits a dashboard form here. */
    async member(role = "owner", existing = undefined) {
      const user = existing ?? (await newUser(world));
      await world.app.db
        .insertInto("members")
        .values({ merchant_id: merchantId, user_id: user.userId, role, created_at: world.clock.now() })
        .execute();
      return { ...user, act: (action, fields = {}) => user.submit(action, { merchant: merchantId, mode, ...fields }) };
    },
  };
  return Object.assign(shop, { credentials: mode === "live" && connect ? await shop.connect("esewa") : null });
}
