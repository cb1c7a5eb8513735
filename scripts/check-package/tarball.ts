import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const UNWANTED_FILE =
  /\.(test|spec)\.|^(e2e|testing|sdk|dist|node_modules)\/|(^|\/)\.(data|next|env|git|npmrc)|\/fixtures\/|secrets\.json|\.(pem|pfx|log|tgz)$/;
const SECRET =
  /\b(sk_(live|test)|whsec|sb_secret)_[\w+/]{24}|PRIVATE KEY-----\s+\w{40}|"encryptionKey"|previewModeSigningKey/;

/** Packs the checkout, proves that the tarball holds only what it should, and answers its path. */
export function packAndInspect(scratch: string): string {
  const name = execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], { encoding: "utf8" }).trim();
  const tarball = path.join(scratch, name);
  const unpacked = path.join(scratch, "unpacked");
  mkdirSync(unpacked);
  execFileSync("tar", ["-xzf", tarball, "-C", unpacked, "--strip-components=1"]);

  const files = readdirSync(unpacked, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(unpacked, path.join(entry.parentPath, entry.name)));
  assert(files.includes("bin/bhuktani.mjs"), "The tarball has no command.");
  assert(files.includes("plugins/woocommerce/bhuktani.php"), "The tarball has no WooCommerce plugin.");
  // A path like /app is also a part of the project's own paths, so the checkout's must be longer to mean anything.
  const ownPath = process.cwd().split(path.sep).length > 2 ? process.cwd() : null;
  for (const file of files) {
    const text = readFileSync(path.join(unpacked, file), "utf8");
    assert(!UNWANTED_FILE.test(file), `${file} does not belong in the tarball.`);
    assert(!SECRET.test(text), `${file} holds something that looks like a secret.`);
    assert(!ownPath || !text.includes(ownPath), `${file} holds this checkout's path.`);
  }
  console.log(`The tarball has ${files.length} files, and no test, data, secret or path of this machine.`);
  return tarball;
}

/** Commits the working tree to a new repository, so that uncommitted changes are checked too, and answers its URL. */
export function gitUrl(scratch: string): string {
  const repository = path.join(scratch, "bhuktani.git");
  execFileSync("git", ["init", "--quiet", "--bare", repository]);
  const git = [`--git-dir=${repository}`, "--work-tree=.", "-c", "user.name=check", "-c", "user.email=check@localhost"];
  execFileSync("git", [...git, "add", "--all"]);
  execFileSync("git", [...git, "commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message=Check the package"]);
  return `git+file://${repository}`;
}
