// The steps between sources and a running Bhuktani. They work in the current folder: a checkout, or a staged package.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { digestOf, unlessFresh } from "./fresh.mjs";
import { becomeNode, fail, runStep } from "./processes.mjs";
import { SMALL_HEAP, SMALL_MALLOC } from "./small-heap.mjs";

const NODE_MAJOR = 24;
const CLI_SOURCES = ["lib", "server", "package.json", "package-lock.json"];
const WEB_SOURCES = [...CLI_SOURCES, "app", "components", "middleware.ts", "next.config.mjs", "postcss.config.mjs"];
/** A step's own output goes to standard error, so that a command's result stays fit for a pipe. */
const ASIDE = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);
/**
 * Next salts the ids of server actions with its encryption key, and separate builds must agree on those ids. So builds
 * get this public value, and the web server replaces it with a secret before anything is encrypted.
 */
const ACTION_ID_SALT = Buffer.from("bhuktani: salt for action ids...").toString("base64");

/** @param {string} name @param {string} stamp @param {string[]} inputs @param {() => void} work */
function step(name, stamp, inputs, work) {
  unlessFresh({ stamp, lockFile: `dist/${name}.lock`, digest: digestOf(inputs) }, work);
}

/** Node 24, which some dependencies need. Its npm packages, one for each platform, have no install script. */
export function pinnedNode() {
  const ownMajor = Number.parseInt(process.versions.node, 10);
  const { platform, arch } = process;
  const name = `${platform === "darwin" && arch === "arm64" ? "node-bin" : "node"}-${platform === "win32" ? "win" : platform}-${arch}`;
  const packaged = path.resolve("node_modules", name, "bin", platform === "win32" ? "node.exe" : "node");
  // The install that has just run may have replaced the Node that we are on.
  if (ownMajor === NODE_MAJOR && existsSync(process.execPath)) return process.execPath;
  if (existsSync(packaged)) return packaged;
  if (ownMajor > NODE_MAJOR) return process.execPath;
  return fail(
    `Bhuktani runs on Node ${NODE_MAJOR}, and its own copy, the package ${name}, is not installed. ` +
      `Run \`npm install --include=optional\`, or install Node ${NODE_MAJOR}.`,
  );
}

export function install() {
  step("install", "node_modules/.bhuktani-stamp", ["package-lock.json"], () => {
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
 * @param {string} script @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} options
 */
export function tool(script, args, options = {}) {
  const node = pinnedNode();
  // On a fresh clone, npm set PATH before this Node was there. Tools start further Nodes by name.
  const PATH = [path.dirname(node), process.env.PATH].join(path.delimiter);
  // Tests start hundreds of processes that load the same libraries.
  const NODE_COMPILE_CACHE = path.resolve("node_modules/.cache/compiled");
  const env = { ...process.env, PATH, NODE_COMPILE_CACHE, NEXT_TELEMETRY_DISABLED: "1", ...options.env };
  runStep(node, [path.join("node_modules", script), ...args], { ...options, env });
}

/** Bundles a TypeScript program into dist/, and answers the path. @param {string} source @param {string} name */
export function bundle(source, name) {
  const esbuild = /** @type {typeof import("esbuild")} */ (createRequire(path.resolve("package.json"))("esbuild"));
  esbuild.buildSync({
    absWorkingDir: process.cwd(),
    entryPoints: { [name]: source },
    outdir: "dist",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: `node${NODE_MAJOR}`,
    sourcemap: true,
    sourcesContent: false,
  });
  return `dist/${name}.mjs`;
}

export function buildCli() {
  step("cli", "dist/.stamp", CLI_SOURCES, () => bundle("server/runtime/cli/main.ts", "cli"));
}

export function buildWeb() {
  step("web", ".next/.stamp", WEB_SOURCES, () => {
    console.error("Building the web app. Later starts skip this…");
    tool("next/dist/bin/next", ["build"], {
      stdio: ["ignore", "pipe", "pipe"],
      maxBuffer: Number.POSITIVE_INFINITY,
      env: {
        NODE_ENV: "production",
        NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: ACTION_ID_SALT,
        BHUKTANI_BUILD_ID: digestOf(WEB_SOURCES).slice(0, 20),
      },
    });
  });
}

/** Builds what a command needs, and then runs it in this process's place. @param {string[]} args @param {string} cwd */
export function runCli(args, cwd = ".") {
  const node = pinnedNode();
  const command = args.find((arg) => !arg.startsWith("-"));
  const isDev = command === "start" && args.includes("--dev");
  const wantsHelp = args.includes("--help") || args.includes("-h");
  buildCli();
  if ((command === "start" || command === "build") && !isDev && !wantsHelp) buildWeb();
  const cli = [path.resolve("dist/cli.mjs"), ...args];
  if (isDev) return becomeNode(node, ["--enable-source-maps", ...cli], { NODE_ENV: "development" }, cwd);
  return becomeNode(node, [...SMALL_HEAP, ...cli], { NODE_ENV: "production", ...SMALL_MALLOC }, cwd);
}
