// Each step keeps a digest of its inputs beside its output, and is skipped while that still matches.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { runStep } from "./processes.mjs";

const CLI_SOURCES = ["lib", "server", "package-lock.json"];
const WEB_SOURCES = [...CLI_SOURCES, "app", "components", "middleware.ts", "next.config.mjs", "postcss.config.mjs"];
/** A step's own output goes to standard error, so that a command's result stays fit for a pipe. */
const ASIDE = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);

/** @param {string} entry @returns {string[]} */
function filesIn(entry) {
  if (!statSync(entry).isDirectory()) return entry.endsWith(".test.ts") ? [] : [entry];
  return readdirSync(entry)
    .sort()
    .flatMap((name) => filesIn(path.join(entry, name)));
}

/** @param {string} stampFile @param {string[]} inputs @param {() => void} step */
function unlessFresh(stampFile, inputs, step) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest) return;
  rmSync(stampFile, { force: true });
  step();
  writeFileSync(stampFile, digest);
}

/** The Node that package.json pins. Some dependencies need a newer one than the user may have. */
export function pinnedNode() {
  return path.resolve("node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node");
}

export function install() {
  unlessFresh("node_modules/.bhuktani-stamp", ["package-lock.json"], () => {
    console.error("Installing dependencies…");
    const flags = [
      "--include=dev",
      "--include=optional",
      "--no-audit",
      "--no-fund",
      "--loglevel=error",
      "--engine-strict=false",
    ];
    runStep("npm", ["install", "--no-save", ...flags], { stdio: ASIDE, shell: process.platform === "win32" });
  });
}

/**
 * Runs an installed tool on the pinned Node.
 * @param {string} script @param {string[]} args @param {import("node:child_process").StdioOptions} stdio
 */
export function tool(script, args, stdio = "inherit") {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  runStep(pinnedNode(), [path.join("node_modules", script), ...args], { stdio, env });
}

/** Bundles a TypeScript program into dist/, and answers the path. @param {string} source @param {string} name */
export function bundle(source, name) {
  const esbuild = /** @type {typeof import("esbuild")} */ (createRequire(import.meta.url)("esbuild"));
  esbuild.buildSync({
    entryPoints: { [name]: source },
    outdir: "dist",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node24",
    sourcemap: true,
    sourcesContent: false,
  });
  return `dist/${name}.mjs`;
}

export function buildCli() {
  unlessFresh("dist/.stamp", CLI_SOURCES, () => bundle("server/cli/main.ts", "cli"));
}

export function buildWeb() {
  unlessFresh(".next/.stamp", WEB_SOURCES, () => {
    console.error("Building…");
    tool("next/dist/bin/next", ["build"], ASIDE);
  });
}
