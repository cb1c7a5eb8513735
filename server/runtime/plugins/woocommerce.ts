import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { zipSync } from "fflate";
import type { App } from "@/server/platform/app";

/** So that nothing that a tool or an editor leaves in a checkout reaches a shop. */
const SHIPPED = /^[^.].*\.(php|js|txt|pot|po|mo)$/;

/** The plugin as WordPress installs it. The folder's name is what makes a later zip replace this one. */
export async function zipWooCommercePlugin({
  packageRoot,
}: Pick<App, "packageRoot">): Promise<Uint8Array<ArrayBuffer>> {
  const folder = path.join(/* turbopackIgnore: true */ packageRoot, "plugins/woocommerce");
  const names = (await readdir(folder, { recursive: true })).filter((name) => SHIPPED.test(path.basename(name)));
  const files: Record<string, Uint8Array> = {};
  for (const name of names.sort())
    files[`bhuktani/${name.replaceAll(path.sep, "/")}`] = await readFile(
      path.join(/* turbopackIgnore: true */ folder, name),
    );
  return new Uint8Array(zipSync(files));
}
