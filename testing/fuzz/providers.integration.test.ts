// What reaches us from a provider's side: returns, the simulators' forms, and credentials.
import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { AppError } from "@/lib/errors";
import { readPem } from "@/server/providers/keys/pem";
import { readPfx } from "@/server/providers/keys/pfx";
import { PROVIDERS } from "@/server/providers/registry";
import { actAtProvider, openAtProvider, postForm, visit } from "@/testing/shopper";
import { useWorld } from "@/testing/world";
import { errorsLoggedBy } from "./logs";
import { awkwardJson, awkwardText, damaged, draw, mangled, mutated } from "./values";

const world = useWorld();

const changed = (fields, names = []) =>
  mutated(fields, names, (name) => fc.oneof(awkwardText, mangled(fields[name] ?? "")));

/** eSewa's return is JSON in base64, so the changes go inside that too. */
function returnsLike(query) {
  const inner = query.data && JSON.parse(Buffer.from(query.data, "base64").toString());
  const wrap = (fields) => ({ data: Buffer.from(JSON.stringify(fields)).toString("base64") });
  return fc.oneof(changed(query, ["lang"]), ...(inner ? [mutated(inner, [], () => awkwardJson).map(wrap)] : []));
}

/** A call to a simulator, with its JSON, its form or its query changed. */
function callsLike(url, body) {
  const asQuery = (text) =>
    changed(Object.fromEntries(new URLSearchParams(text)), ["unknown"]).map((one) => String(new URLSearchParams(one)));
  const [path, query] = url.split("?");
  if (body === undefined) return asQuery(query).map((other) => [`${path}?${other}`, undefined]);
  if (!String(body).startsWith("{")) return asQuery(body).map((other) => [url, other]);
  const fields = JSON.parse(body);
  const values = (name) => fc.oneof(awkwardJson, mangled(String(fields[name])));
  return mutated(fields, ["amount"], values).map((other) => [url, JSON.stringify(other)]);
}

describe.each(PROVIDERS.map(({ name }) => name))("%s", (provider) => {
  test("no change to a return breaks its page, or pays for another attempt", async () => {
    const shop = await world.shop();
    const [paid, unpaid] = [
      await shop.attempt(await shop.payment(), provider),
      await shop.attempt(await shop.payment(), provider),
    ];
    const page = await openAtProvider(paid);
    const { location } = await postForm(page, { action: "pay", method: "wallet", msisdn: "9800000000", otp: "123456" });
    const url = new URL(location?.includes("/callbacks/") ? location : `${world.url}/callbacks/${provider}/${paid.id}`);

    for (const [index, query] of (
      await draw(provider, 50, returnsLike(Object.fromEntries(url.searchParams)))
    ).entries()) {
      const own = `${url.origin}${url.pathname}?${new URLSearchParams(query)}`;
      const target = index % 2 ? own : own.replaceAll(paid.id, unpaid.id);
      const errors = await errorsLoggedBy(world, async () =>
        expect((await visit(target)).status, target).toBeLessThan(500),
      );
      expect(errors, target).toEqual([]);
    }
    expect((await shop.reload({ id: unpaid.payment_id })).paid_at).toBeNull();
  });

  test("its simulator answers any change to what the adapter and a shopper send it", async () => {
    const shop = await world.shop();
    const simulator = `${world.url}/simulator/`;
    using spy = vi.spyOn(globalThis, "fetch");
    const attempt = await shop.attempt(await shop.payment(), provider);
    await actAtProvider(attempt, "pay");
    await shop.ok(`POST /payments/${attempt.payment_id}/sync`);
    await shop.api("POST /refunds", { payment_id: attempt.payment_id });
    const calls = spy.mock.calls.filter(([url]) => String(url).startsWith(simulator));
    expect(calls.length).toBeGreaterThan(1);

    for (const [index, [url, init]] of calls.entries()) {
      for (const [target, body] of await draw(`${provider} ${index}`, 20, callsLike(String(url), init.body))) {
        const answer = await visit(target, { method: init.method, headers: init.headers, body });
        // A booking that was taken is then paid, which sends the shopper to its URLs. That redirect is not followed.
        const page = answer.location ?? /"payment_url":"([^"]+)/.exec(answer.text)?.[1];
        const paid = page?.startsWith(simulator) ? await postForm(page, { action: "pay" }) : answer;
        expect([answer.status, paid.status], `${target} ${body}`).not.toContain(500);
      }
    }
  });
});

describe("a damaged key is read, or refused with a reason", () => {
  const fixture = (name) => readFileSync(`server/providers/connectips/fixtures/${name}`);

  function expectReadOrRefused(read, input) {
    try {
      expect(read().key.type).toBe("private");
    } catch (error) {
      expect(error, input).toBeInstanceOf(AppError);
    }
  }

  test("as PEM", async () => {
    const { key } = readPfx(fixture("aes.pfx").toString("base64"), "123");
    const pem = key.export({ type: "pkcs8", format: "pem" }) + fixture("certificate.crt");
    const inner = damaged(key.export({ type: "pkcs8", format: "der" })).map((der) => der.toString("base64"));
    for (const text of await draw("pem", 300, fc.oneof(mangled(pem), inner)))
      expectReadOrRefused(() => readPem(text), text);
  });

  // Under a Nepali password a file is also opened without its MAC, so damage reaches what the MAC would have covered.
  test.each([
    ["aes.pfx", "123"],
    ["rc2.pfx", "123"],
    ["no-password.pfx", ""],
    ["aes-nepali-password.pfx", "चिया"],
  ])("as %s", async (name, password) => {
    for (const base64 of await draw(
      name,
      25,
      damaged(fixture(name)).map((bytes) => bytes.toString("base64")),
    ))
      expectReadOrRefused(() => readPfx(base64, password), base64);
  });
});
