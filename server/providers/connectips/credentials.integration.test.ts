// The files in fixtures/ were made by OpenSSL 3 from one throwaway RSA-1024 key. Opening them is too slow for a unit test.
import { createPrivateKey, generateKeyPairSync, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import forge from "node-forge";
import { expect, test } from "vitest";
import { connectips } from "./adapter";

const fixture = (name, encoding = "base64") => readFileSync(new URL(`fixtures/${name}`, import.meta.url), encoding);
const LOGIN = { merchant_id: "550", app_id: "MER-550-APP-1", app_name: "Himal Tea", password: "api" };
const read = (fields) => connectips.readCredentials({ ...LOGIN, ...fields });

const CERTIFICATE = fixture("certificate.crt", "utf8");
const EXPIRY = new X509Certificate(CERTIFICATE).validToDate;
const PEM = read({ pfx: fixture("aes.pfx"), pfx_password: "123" }).private_key;
const KEY = createPrivateKey(PEM);

test.each([
  ["rc2.pfx", "123"],
  ["3des.pfx", "123"],
  ["aes.pfx", "123"],
  ["aes.pfx", ' "123" '],
  ["aes-nepali-password.pfx", "चिया"],
  ["no-password.pfx", undefined],
])("%s opens with %j, and only its key and its own certificate's expiry are kept", (name, pfx_password) => {
  const credentials = read({ pfx: fixture(name), pfx_password });
  expect(new X509Certificate(CERTIFICATE).checkPrivateKey(createPrivateKey(credentials.private_key))).toBe(true);
  expect(credentials).toEqual({ ...LOGIN, private_key: PEM, certificate_expires_at: EXPIRY.toISOString() });
});

test("base64 in lines, as the base64 command writes it, is the same file", () => {
  expect(read({ pfx: fixture("aes.pfx").replace(/.{76}/g, "$&\n"), pfx_password: "123" }).private_key).toBe(PEM);
});

test.each(
  Object.entries({
    "PKCS#1": KEY.export({ type: "pkcs1", format: "pem" }),
    "Windows line ends and a byte-order mark": `\uFEFF${PEM.replaceAll("\n", "\r\n")}`,
    "spaces for line breaks": PEM.replaceAll("\n", " "),
    "no line breaks": PEM.replaceAll("\n", ""),
    "written-out line breaks, in quotes": JSON.stringify(PEM),
    "an email's quoting": PEM.replace(/^/gm, "> "),
    "dashes for hyphens": PEM.replaceAll("-----", "—–"),
    "a chat app's invisible marks": PEM.replaceAll("\n", "\u202B\n").replace("BEGIN", "\u200BBEGIN"),
    "no markers": PEM.replace(/-.*-/g, ""),
    "Bag Attributes": `Bag Attributes\n    localKeyID: 01 00\n    friendlyName: le-creditor\nKey Attributes: <No Attributes>\n${PEM}`,
  }),
)("a PEM key with %s is the same key", (_, private_key) => {
  const credentials = read({ private_key, pfx: "" });
  expect([credentials.private_key, connectips.expiryOf(credentials)]).toEqual([PEM, null]);
});

test("a certificate pasted with the key gives the expiry", () => {
  expect(connectips.expiryOf(read({ private_key: CERTIFICATE + PEM }))).toEqual(EXPIRY);
});

test("the merchant's id may be a JSON number", () => {
  expect(read({ merchant_id: 550, private_key: PEM }).merchant_id).toBe("550");
});

const newKey = (type, options) =>
  generateKeyPairSync(type, options).privateKey.export({ type: "pkcs8", format: "pem" });
const locked = (type) => KEY.export({ type, format: "pem", cipher: "aes-256-cbc", passphrase: "x" });

function withEndlessRounds(base64) {
  const pfx = forge.asn1.fromDer(atob(base64));
  pfx.value[2].value[2].value = "\x7f\xff\xff\xff";
  return btoa(forge.asn1.toDer(pfx).getBytes());
}

test.each([
  ["pfx is required, unless", {}],
  ["private_key must be left empty", { private_key: PEM, pfx: fixture("aes.pfx") }],
  ["pfx_password does not open", { pfx: fixture("rc2.pfx"), pfx_password: "api" }],
  ["pfx_password does not open", { pfx: fixture("aes-nepali-password.pfx"), pfx_password: "पानी" }],
  ["pfx_password is required", { pfx: fixture("aes.pfx") }],
  ["pfx holds no private key", { pfx: fixture("no-key.pfx"), pfx_password: "123" }],
  ["pfx is not a PFX file", { pfx: fixture("aes.pfx").slice(0, 900), pfx_password: "123" }],
  ["pfx is not a PFX file", { pfx: new X509Certificate(CERTIFICATE).raw.toString("base64") }],
  ["pfx is not a PFX file", { pfx: "C:\\keys\\CREDITOR.pfx" }],
  ["pfx is a PEM file", { pfx: btoa(PEM) }],
  ["pfx must be at most", { pfx: "A".repeat(100_000) }],
  ["pfx takes too long", { pfx: withEndlessRounds(fixture("aes.pfx")), pfx_password: "123" }],
  ["private_key holds a certificate, but no private key", { private_key: CERTIFICATE }],
  ["private_key is not a whole PEM key", { private_key: PEM.slice(0, 400) }],
  ["private_key is not a whole PEM key", { private_key: "hello" }],
  ["private_key is locked", { private_key: locked("pkcs8") }],
  ["private_key is locked", { private_key: locked("pkcs1") }],
  ["private_key must hold an RSA key", { private_key: newKey("ec", { namedCurve: "P-256" }) }],
  ["private_key holds a key of 512 bits", { private_key: newKey("rsa", { modulusLength: 512 }) }],
  ["merchant_id must be a number", { merchant_id: "MER-550", private_key: PEM }],
])("refused, naming the field: %s", (start, fields) => {
  expect(() => read(fields)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(`^${start}`), details: { param: start.split(" ")[0] } }),
  );
});
