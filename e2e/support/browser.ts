import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

/** The headless shell first, since it is the lightest. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const BROWSER_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-gpu",
  "--disable-quic",
  // No name resolves, so the browser can reach nothing but loopback.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** A Chromium that came from the npm registry, with the system libraries that a bare Linux lacks. */
async function packagedChromium(): Promise<string> {
  if (process.platform !== "linux")
    throw new Error("No browser found. Run `npx playwright install chromium`, or set CHROMIUM_PATH.");
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const bin = path.resolve(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../bin");
  process.env.CHROMIUM_LIBRARY_PATH = path.join(await inflate(path.join(bin, "al2023.tar.br")), "lib");
  const executable = await packaged.executablePath();
  if (!existsSync("/etc/fonts")) process.env.FONTCONFIG_PATH = path.join(tmpdir(), "fonts");
  return executable;
}

/** Finds a browser without downloading one. It is noted in the environment, which Playwright's workers inherit. */
export async function findBrowser(): Promise<void> {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  process.env.CHROMIUM_PATH ||=
    [...onPath, chromium.executablePath()].find((file) => existsSync(file)) ?? (await packagedChromium());
}

/** How to launch the browser that `findBrowser` found. */
export function browserOptions(): LaunchOptions {
  const libraries = process.env.CHROMIUM_LIBRARY_PATH;
  const env = { ...process.env, ...(libraries && { LD_LIBRARY_PATH: libraries }) };
  return { executablePath: process.env.CHROMIUM_PATH, args: BROWSER_FLAGS, env };
}
