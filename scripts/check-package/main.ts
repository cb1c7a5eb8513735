// Installs Bhuktani as a user would, from the tarball and from a git URL, and takes a test payment with each.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import getPort from "get-port";
import { USER_ENVIRONMENT as env } from "@/scripts/harness/user-environment";
import type { Demo } from "@/server/testmode/demo/first-start";
import { open, press, stylesOf } from "./shopper";
import { gitUrl, packAndInspect } from "./tarball";

async function payDemo(url: string, demo: Demo): Promise<void> {
  await open(`${url}/api/health`);
  assert.match(await stylesOf(await open(`${url}/sign-in`)), /\.rounded-md/, "The pages have no styles.");
  const handOff = await press(await open(demo.checkout_url), /Pay with eSewa/);
  const receipt = await press(await press(handOff, /eSewa/), /^Pay$/);
  assert.match(receipt.html, /Payment received/);
  const list = await open(`${url}/api/v1/payments`, { headers: { authorization: `Bearer ${demo.test_key}` } });
  assert.match(list.html, /"status":"succeeded"/);
}

async function startAndPay(cwd: string): Promise<void> {
  const child = spawn("npx", ["--no", "--", "bhuktani", "start", "--json"], {
    cwd,
    env: { ...env, PORT: String(await getPort()) },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const closed = once(child, "close");
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const interrupt = (): unknown => child.pid && child.exitCode === null && process.kill(-child.pid, "SIGINT");
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), closed]);
    assert.equal(typeof line, "string", "It stopped before it was ready.");
    const { url, demo } = JSON.parse(line) as { url: string; demo: Demo };
    await payDemo(url, demo);
  } catch (error) {
    console.error(log);
    throw error;
  } finally {
    interrupt();
    await closed;
  }
}

/** Answers what a browser would notice if it were served by two builds that differ. */
async function installAndPay(cwd: string, installArgs: string[]): Promise<object> {
  mkdirSync(cwd);
  writeFileSync(path.join(cwd, "package.json"), "{}\n");
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...installArgs], { cwd, env });
  const installed = (): string[] =>
    readdirSync(path.join(cwd, "node_modules/bhuktani"), { recursive: true, encoding: "utf8" });
  const before = installed();

  await startAndPay(cwd);
  assert(existsSync(path.join(cwd, ".data/secrets.json")), "The data is not in the user's folder.");
  assert(!existsSync(path.join(cwd, ".data/postgres/postmaster.pid")), "Ctrl-C left Postgres running.");
  assert.deepEqual(installed(), before, "Something was written into the installed package.");

  const built = (file: string): string => readFileSync(path.join(cwd, ".bhuktani/.next", file), "utf8");
  const { node: actions } = JSON.parse(built("server/server-reference-manifest.json")) as { node: object };
  const assets = readdirSync(path.join(cwd, ".bhuktani/.next/static"), { recursive: true });
  return { buildId: built("BUILD_ID"), actionIds: Object.keys(actions).sort(), assets: assets.sort() };
}

const scratch = mkdtempSync(path.join(tmpdir(), "bhuktani-package-"));
try {
  console.log(`The user's Node is ${execFileSync("node", ["--version"], { env, encoding: "utf8" }).trim()}.`);
  const fromTarball = await installAndPay(path.join(scratch, "one"), ["--ignore-scripts", packAndInspect(scratch)]);
  console.log("From the tarball, with install scripts blocked, it took a test payment.");
  const fromGit = await installAndPay(path.join(scratch, "two"), ["--allow-git=all", gitUrl(scratch)]);
  console.log("From a git URL, it took a test payment.");
  assert.deepEqual(fromGit, fromTarball, "Two installations differ, so they could not serve one site.");
  console.log("The two builds agree on their id, their server actions and their assets.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
