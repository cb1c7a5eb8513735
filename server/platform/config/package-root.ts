import path from "node:path";

// Next bundles its own copy of this module, which cannot tell where it is. The CLI's copy has run by then.
const holder = globalThis as { bhuktaniRoot?: string };
holder.bhuktaniRoot ??= path.resolve(
  /* turbopackIgnore: true */ import.meta.dirname,
  path.basename(import.meta.dirname) === "dist" ? ".." : "../../..",
);

/** The folder with package.json. The CLI runs bundled from `dist/`; tests run this file where it stands. */
export const PACKAGE_ROOT: string = holder.bhuktaniRoot;
