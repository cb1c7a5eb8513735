import { execFile } from "node:child_process";
import { cp, mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);

/** Packs the SDK and installs the tarball in `folder`, as a merchant would. Answers the names of the packed files. */
export async function installSdk(folder) {
  // Packed from a copy, so that tests side by side share no build.
  const bench = await mkdtemp(path.join(tmpdir(), "bhuktani-sdk-"));
  try {
    await cp("sdk", path.join(bench, "sdk"), { recursive: true, filter: (file) => !/(dist|node_modules)$/.test(file) });
    await symlink(path.resolve("node_modules"), path.join(bench, "node_modules"), "junction");
    const pack = async (...args) => JSON.parse((await run("npm", ["pack", "--json", ...args], { cwd: bench })).stdout);
    const [sdk] = await pack("./sdk");
    // Its dependencies come from this checkout, so that no registry is needed.
    const others = await pack("--ignore-scripts", "./node_modules/jose", "./node_modules/standardwebhooks");
    await mkdir(folder, { recursive: true });
    await writeFile(path.join(folder, "package.json"), '{ "private": true, "type": "module" }');
    const tarballs = [sdk, ...others].map(({ filename }) => path.join(bench, filename));
    await run("npm", ["install", "--offline", "--no-audit", "--no-fund", ...tarballs], { cwd: folder });
    return sdk.files.map((file) => file.path);
  } finally {
    await rm(bench, { recursive: true });
  }
}
