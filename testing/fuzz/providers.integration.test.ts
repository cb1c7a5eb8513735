// What reaches us from a provider's side: returns, the simulators' forms, and credentials.
import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AppError } from "@/lib/errors";
import { readPem } from "@/server/providers/connectips/pem";
import { readPfx } from "@/server/providers/connectips/pfx";
import { PROVIDERS } from "@/server/providers/registry";
import { openAtProvider, postForm, visit } from "@/testing/shopper";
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

describe.each(PROVIDERS.map(({ name }) => name))("%s", (provider) => {
  test("no change to a return breaks its page, or pays for another attempt", async () => {
    const shop = await world.shop();
    const [paid, unpaid] = [
      await shop.attempt(await shop.payment(), provider),
      await shop.attempt(await shop.payment(), provider),
    ];
    const page = await openAtProvider(paid);
    const url = new URL(
      (await postForm(page, { action: "pay", method: "wallet", msisdn: "9800000000", otp: "123456" })).location ??
        `${world.url}/callbacks/${provider}/${paid.id}`,
    );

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

  test("its simulator answers any form", async () => {
    const shop = await world.shop();
    const attempt = await shop.attempt(await shop.payment(), provider);
    const { url, fields = {} } = attempt.next_action;
    const posts = [
      ...(await draw(provider, 30, changed(fields, ["unknown"]))).map((form) => [url, form]),
      ...(await draw(provider, 10, changed({ action: "pay" }, ["msisdn", "otp", "card"]))).map((form) => [null, form]),
    ];
    const page = await openAtProvider(await shop.attempt({ id: attempt.payment_id }, provider));
    for (const [target, form] of posts)
      expect((await postForm(target ?? page, form)).status, JSON.stringify(form)).not.toBe(500);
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
