import path from "node:path";

/** The folder with package.json. The CLI runs bundled from `dist/`; tests run this file where it stands. */
export const PACKAGE_ROOT: string = path.resolve(
  import.meta.dirname,
  path.basename(import.meta.dirname) === "dist" ? ".." : "../../..",
);
