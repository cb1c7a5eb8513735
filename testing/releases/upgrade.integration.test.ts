// The two promises: what a release stored opens whole, and a program written against it keeps working.
import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { signInAction } from "@/app/(site)/(account)/actions";
import { DAY, MINUTE } from "@/lib/dates";
import { findMember } from "@/server/accounts/auth/member";
import { requireUser } from "@/server/accounts/auth/session";
import { readOverview } from "@/server/reports/overview/read";
import { callApi } from "@/testing/shop";
import { postForm, visit } from "@/testing/shopper";
import { paymentToken } from "@/testing/signing";
import { newVisitor } from "@/testing/visitor";
import { contractBreaks } from "./contract";
import { RELEASES, readRelease } from "./release";
import { LIVE_PROVIDERS } from "./scenes";
import { useUpgradedWorld } from "./upgrade";

/** By release, the payments that it had got wrong. `v1.integration.test.ts` says what each became. */
const CORRECTED = { v1: ["refunded at the portal, paid again"] };

describe.each(RELEASES)("after an upgrade from %s", (release) => {
  const upgrade = useUpgradedWorld(release);
  const { world, recorded, idOf } = upgrade;
  const { merchantId, shops } = recorded;
  const corrected = (CORRECTED[release] ?? []).map(idOf);

  test("no route, field, header or enum value is lost", async () => {
    const today = await (await fetch(`${world.url}/api/v1/openapi.json`)).json();
    expect(contractBreaks(readRelease(release, "openapi.json.br"), today)).toEqual([]);
  });

  test("every stored value is still there", () => {
    for (const [table, rows] of Object.entries(recorded.database.tables)) {
      const columns = Object.keys(rows[0] ?? {}).filter((column) => column !== "next_poll_at");
      const isCorrected = (row) => corrected.includes(table === "public.attempts" ? row.payment_id : row.id);
      const spell = (row) => JSON.stringify(columns.map((column) => [column, row[column]]));
      const kept = new Set(upgrade.migrated.tables[table].map(spell));
      expect(
        rows.filter((row) => !kept.has(spell(row)) && !isCorrected(row)),
        table,
      ).toEqual([]);
    }
  });

  test.each(["live", "test"])("the %s key gets the answers that it got, and the overview is the same", async (mode) => {
    const { key, answers, period, overview } = shops[mode];
    for (const [path, answer] of Object.entries(answers)) {
      const { body } = await callApi(world.url, key, `GET ${path}`);
      const here = JSON.parse(JSON.stringify(body).replaceAll(world.url, recorded.url));
      const data = answer.data.map((one) => (corrected.includes(one.id) ? { id: one.id } : one));
      expect(here, path).toMatchObject({ ...answer, data });
    }
    const tenant = await (await world.shop(mode, merchantId, { connect: false })).tenant();
    // Version 1 left duplicates out of these two.
    const unchanged = ({ volume, refunded_volume, ...rest }) =>
      release === "v1" ? rest : { volume, refunded_volume, ...rest };
    const days = overview.map(({ day, now }) => ({ day, now: unchanged(now) }));
    expect((await readOverview(tenant, period)).days).toMatchObject(days);
  });

  test("keys keep their scopes, a revoked one stays revoked, and an idempotency key is remembered", async () => {
    const { keys, repeatable } = recorded;
    const status = async (key, route) => (await callApi(world.url, key, route)).status;
    expect([
      await status(keys.scoped, "GET /payments"),
      await status(keys.scoped, "GET /refunds"),
      await status(keys.revoked, "GET /payments"),
    ]).toEqual([200, 403, 401]);
    const repeat = await callApi(world.url, shops.live.key, "POST /payments", repeatable.body, repeatable.headers);
    expect(repeat.body.id).toBe(idOf(repeatable.body.reference));
    const token = await paymentToken(keys.signing, keys.signing.secret, world.clock.now());
    expect((await visit(`${world.url}/pay/request?token=${token}`)).status).toBe(303);
  });

  test.each(["owner", "viewer"])("the %s signs in with the same password, and has the same role", async (role) => {
    const visitor = newVisitor();
    const { [role]: email, password } = recorded.users;
    expect(await visitor.submit(signInAction, { email, password })).toEqual({ redirect: "/dashboard" });
    const member = await visitor.run(async () =>
      findMember(await requireUser(), { merchant: merchantId, mode: "live" }),
    );
    expect(member.role).toBe(role);
  });

  test("the attempts, refunds and webhooks that were in flight all finish", async () => {
    const shop = await world.shop("live", merchantId, { connect: false });
    const receiver = await world.receiver();
    await shop.ok(`PATCH /webhook_endpoints/${recorded.endpoint.id}`, { url: receiver.url });
    const press = (provider, page, action) =>
      postForm(page.replace(new URL(page).origin, world.providers[provider].url), { action });
    for (const provider of LIVE_PROVIDERS) await press(provider, recorded.openPages[provider], "pay_no_return");
    await press("esewa", recorded.openPages.stuck, "complete");
    await shop.passTime(10 * MINUTE);

    const told = (type) => receiver.posts.filter(({ event }) => event.type === type).map(({ event }) => event.data);
    const paid = LIVE_PROVIDERS.flatMap((name) => [`closed the tab at ${name}`, `paying at ${name}`]);
    expect(told("payment.succeeded").map(({ reference }) => reference)).toEqual(
      expect.arrayContaining([...paid, "stuck", "webhook not yet sent", "refund in flight"]),
    );
    expect(told("refund.succeeded")).toContainEqual(expect.objectContaining({ payment_id: idOf("refund in flight") }));
    await shop.passTime(DAY);
    expect(told("payment.expired").map(({ reference }) => reference)).toContain("untouched");
    expect((await shop.ok("GET /webhook_deliveries?status=pending")).data).toEqual([]);

    // The verifier wants the present time, and these were signed on the recorded clock.
    const signer = new Webhook(recorded.endpoint.secret);
    for (const { headers, body } of receiver.posts) {
      const sentAt = new Date(headers["webhook-timestamp"] * 1000);
      expect(headers["webhook-signature"]).toBe(signer.sign(headers["webhook-id"], sentAt, body));
    }
    const payment = await shop.payment();
    for (const provider of LIVE_PROVIDERS) expect((await shop.attempt(payment, provider)).status).toBe("pending");
  });
});
