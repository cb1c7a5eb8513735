import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

/** Turbopack reads nothing outside its root, and an installed package's dependencies are links to folders elsewhere. */
function rootWithDependencies() {
  const here = import.meta.dirname;
  const { dependencies } = JSON.parse(readFileSync(path.join(here, "package.json"), "utf8"));
  const locations = Object.keys(dependencies)
    .map((name) => path.join(here, "node_modules", name))
    .filter(existsSync)
    .map((link) => realpathSync(link));
  let root = here;
  while (locations.some((location) => path.relative(root, location).startsWith(".."))) root = path.dirname(root);
  return root;
}

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // Providers' paths end in a slash, and the simulators must answer them as they are.
  skipTrailingSlashRedirect: true,
  // `npm run typecheck` does this, and a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Nothing uses the optimizer, and anyone could keep it busy.
  images: { unoptimized: true },
  experimental: {
    // Above the limit of server/platform/http/guard.ts, which has room for a list of customers.
    serverActions: { bodySizeLimit: "11mb" },
    // Next cuts a longer body short on its way through the middleware.
    proxyClientMaxBodySize: "11mb",
    // A page takes memory only once someone opens it.
    preloadEntriesOnStart: false,
    // Writing that cache takes a quarter of a first build's memory, and 160 MB of disk.
    turbopackFileSystemCacheForBuild: false,
  },
  // The CLI loads these too, and Next would bundle two more copies of each.
  serverExternalPackages: ["node-forge", "nodemailer", "pg-boss", "web-push"],
  turbopack: { root: rootWithDependencies() },
  // Separate builds of the same sources must pass for one, or a browser reloads on each change of web process.
  generateBuildId: () => process.env.BHUKTANI_BUILD_ID ?? null,
};

export default config;
