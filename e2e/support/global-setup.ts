import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { startGateways } from "@/scripts/harness/gateways";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** A Chromium that came from the npm registry, with the system libraries that a bare Linux lacks. */
async function packagedChromium() {
  if (process.platform !== "linux")
    throw new Error("No browser found. Run `npx playwright install chromium`, or set CHROMIUM_PATH.");
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const bin = path.resolve(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../bin");
  process.env.CHROMIUM_LIBRARY_PATH = path.join(await inflate(path.join(bin, "al2023.tar.br")), "lib");
  const executable = await packaged.executablePath();
  if (!existsSync("/etc/fonts")) process.env.FONTCONFIG_PATH = path.join(tmpdir(), "fonts");
  return executable;
}

/** Finds a browser without downloading one, and starts the gateways that every instance is pointed at by default. */
export default async function setup() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.join(folder, name)),
  );
  process.env.CHROMIUM_PATH ||=
    [...onPath, chromium.executablePath()].find((file) => existsSync(file)) ?? (await packagedChromium());
  const resources = new AsyncDisposableStack();
  process.env.GATEWAY_STAND_INS = JSON.stringify((await startGateways(resources)).env);
  return () => resources.disposeAsync();
}
