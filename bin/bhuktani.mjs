#!/usr/bin/env node
// The `bhuktani` command. It needs only Node 20: it builds what is missing, then hands over to the pinned Node.
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { install, runCli } from "../scripts/setup.mjs";
import { stage } from "../scripts/stage.mjs";

const source = fileURLToPath(new URL("..", import.meta.url));
const userFolder = process.cwd();
const args = process.argv.slice(2);

// npm never packs a lockfile, so one marks a checkout, which builds in place.
if (existsSync(path.join(source, "package-lock.json"))) {
  process.chdir(source);
  install();
} else {
  process.chdir(stage(source, path.resolve(process.env.BHUKTANI_BUILD_DIR || ".bhuktani")));
}
await runCli(args, userFolder);
