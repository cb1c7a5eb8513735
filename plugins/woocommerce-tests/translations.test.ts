// "Changing the plugin" in docs/integrating/guides/woocommerce.md has the commands that bring these files up to date.
import { execFileSync, spawnSync } from "node:child_process";
import { globSync } from "node:fs";
import { expect, test } from "vitest";
import { PLUGIN } from "./php";

const [TEMPLATE, NEPALI] = ["languages/bhuktani.pot", "languages/bhuktani-ne_NP"];
const run = (command, args, input = undefined) => execFileSync(command, args, { cwd: PLUGIN, input }).toString();
const textsOf = (catalogue) =>
  run("msgcat", ["--no-wrap", "-"], catalogue)
    .match(/^msgid .*$/gm)
    .sort();

test("the template has exactly the texts that the code translates", () => {
  const sources = globSync("**/*.php", { cwd: PLUGIN });
  const found = run("xgettext", ["--from-code=UTF-8", "-k__", "-kesc_html__", "-o", "-", ...sources]);
  expect(textsOf(run("msgcat", [TEMPLATE]))).toEqual(textsOf(found));
});

test("each has its Nepali, and the Nepali has no other", () => {
  const { status, stderr } = spawnSync("msgcmp", [`${NEPALI}.po`, TEMPLATE], { cwd: PLUGIN, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("the compiled file is current, and each translation keeps its placeholders", () => {
  const compiled = execFileSync("msgfmt", ["--check-format", "-o", "-", `${NEPALI}.po`], { cwd: PLUGIN });
  expect(run("msgunfmt", [`${NEPALI}.mo`])).toBe(run("msgunfmt", ["-"], compiled));
});
