import { expect, test } from "vitest";
import { createVault } from "./vault";

const row = { table: "private.credential_secrets", id: "a" };
const vault = createVault(["first key"]);

test("a value opens in its own row only, and not once it has been changed", () => {
  const sealed = vault.seal(row, "गोप्य");
  expect(vault.open(row, sealed)).toBe("गोप्य");
  expect(vault.seal(row, "गोप्य")).not.toBe(sealed);
  expect(() => vault.open({ ...row, id: "b" }, sealed)).toThrow();
  expect(() => vault.open({ ...row, table: "private.webhook_secrets" }, sealed)).toThrow();
  expect(() => vault.open(row, sealed.slice(0, 30) + (sealed[30] === "A" ? "B" : "A") + sealed.slice(31))).toThrow();
});

test("an older master key still opens, and a missing one is named", () => {
  const both = createVault(["second key", "first key"]);
  expect(both.open(row, vault.seal(row, "x"))).toBe("x");
  expect(() => vault.open(row, both.seal(row, "x"))).toThrow(/master key [0-9a-f]{8}, which is not configured/);
});
