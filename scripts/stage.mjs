// The package ships its sources, because a Next build holds keys and paths of the machine that made it. Next does not
// build inside node_modules, which may also be read-only, so they are copied to a folder of the user's.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { digestOf, unlessFresh } from "./fresh.mjs";
import { fail } from "./processes.mjs";

const MARK = ".bhuktani-build";

/** Where each dependency really is: npm may have put it beside the package or inside it. @param {string} source */
function dependenciesOf(source) {
  const manifest = path.join(source, "package.json");
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(manifest, "utf8"));
  const folders = createRequire(manifest).resolve.paths("next") ?? [];
  return Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((name) => {
    const found = folders.map((folder) => path.join(folder, name)).find(existsSync);
    return found ? [{ name, location: realpathSync(found) }] : [];
  });
}

/** A new version empties the folder, so it must be one that holds nothing else. @param {string} target */
function claim(target) {
  const mark = path.join(target, MARK);
  if (existsSync(mark)) return;
  try {
    mkdirSync(target, { recursive: true });
    if (readdirSync(target).length > 0 && !existsSync(mark)) throw new Error("it holds other files");
    mkdirSync(mark, { recursive: true });
  } catch (error) {
    const reason = /** @type {Error} */ (error).message;
    fail(`Cannot build in ${target} (${reason}). Set BHUKTANI_BUILD_DIR to an empty folder of yours.`);
  }
}

/** Makes `target` look like a checkout of the installed package, and answers it. @param {string} source @param {string} target */
export function stage(source, target) {
  claim(target);
  const entries = readdirSync(source).filter((name) => name !== "node_modules");
  const links = dependenciesOf(source);
  const digest = digestOf(entries.map((name) => path.join(source, name))) + JSON.stringify(links);

  unlessFresh({ stamp: path.join(target, MARK, "stamp"), lockFile: path.join(target, MARK, "lock"), digest }, () => {
    for (const name of readdirSync(target)) if (name !== MARK) rmSync(path.join(target, name), { recursive: true });
    for (const name of entries) cpSync(path.join(source, name), path.join(target, name), { recursive: true });
    for (const { name, location } of links) {
      const link = path.join(target, "node_modules", name);
      mkdirSync(path.dirname(link), { recursive: true });
      symlinkSync(location, link, "junction");
    }
    writeFileSync(path.join(target, ".gitignore"), "*\n");
  });
  return target;
}
