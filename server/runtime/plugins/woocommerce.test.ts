import { globSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { zipWooCommercePlugin } from "./woocommerce";

test("the zip holds the whole plugin in one folder, without its linter's settings", async () => {
  const files = unzipSync(await zipWooCommercePlugin({ packageRoot: process.cwd() }));
  const wanted = globSync("**/*.*", { cwd: "plugins/woocommerce" }).filter((name) => name !== "phpcs.xml");
  expect(Object.keys(files).sort()).toEqual(wanted.map((name) => `bhuktani/${name.replaceAll("\\", "/")}`).sort());
  const compiled = "languages/bhuktani-ne_NP.mo";
  expect(Buffer.from(files[`bhuktani/${compiled}`])).toEqual(readFileSync(`plugins/woocommerce/${compiled}`));
});
