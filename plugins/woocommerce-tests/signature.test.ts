// The plugin's check, and the one that the Laravel guide prints, against the Standard Webhooks library's signatures.
import { createHmac } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { Webhook } from "standardwebhooks";
import { afterAll, describe, expect, test } from "vitest";
import { extractCode } from "@/testing/guides";
import { call, callPhp } from "./php";

const guide = await mkdtemp(path.join(tmpdir(), "bhuktani-laravel-"));
await extractCode("docs/integrating/guides/laravel.md", guide);
afterAll(() => rm(guide, { recursive: true }));

const CHECKS = {
  "the plugin": (...args) => call("Signature::isValid", ...args, Math.floor(Date.now() / 1000)),
  "the Laravel guide": (...args) =>
    callPhp("'App\\WebhookSignature::isValid'", [args], path.join(guide, "app/WebhookSignature.php"))[0],
};
const [SECRET, OTHER] = ["a secret of thirty-two bytes ÿþ.", "another"].map((text) => `whsec_${btoa(text)}`);
const BODY = '{"description":"इलामको चिया"}\n';

function signed({ secrets = [SECRET], age = 0 } = {}) {
  const seconds = Math.floor(Date.now() / 1000) - age;
  const header = secrets.map((secret) => new Webhook(secret).sign("evt_1", new Date(seconds * 1000), BODY)).join(" ");
  return { secret: SECRET, id: "evt_1", timestamp: String(seconds), body: BODY, header };
}

function signedWithNoKey() {
  const message = signed();
  const signature = createHmac("sha256", "").update(`evt_1.${message.timestamp}.${BODY}`).digest("base64");
  return { ...message, secret: "", header: `v1,${signature}` };
}

describe.each(Object.entries(CHECKS))("%s", (_, check) => {
  const accepts = ({ secret, id, timestamp, body, header }) => check(secret, id, timestamp, body, header);

  test.each([
    ["a signature", {}],
    ["one that is four minutes old", { age: 240 }],
    ["the first of two", { secrets: [SECRET, OTHER] }],
    ["the second of two", { secrets: [OTHER, SECRET] }],
  ])("accepts %s", (_, how) => {
    expect(accepts(signed(how))).toBe(true);
  });

  test.each([
    ["another secret", { secrets: [OTHER] }, {}],
    ["an old time", { age: 360 }, {}],
    ["a time to come", { age: -360 }, {}],
    ["another body", {}, { body: BODY.trim() }],
    ["another id", {}, { id: "evt_2" }],
    ["no signature", {}, { header: "" }],
    ["no time", {}, { timestamp: "" }],
  ])("refuses %s", (_, how, changes) => {
    expect(accepts({ ...signed(how), ...changes })).toBe(false);
  });

  test("refuses everything while it has no secret", () => {
    expect(accepts(signedWithNoKey())).toBe(false);
  });
});
