import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { findInstalled } from "./postgres-programs";

const root = mkdtempSync(path.join(tmpdir(), "bhuktani-programs-"));
afterAll(() => rmSync(root, { recursive: true }));

function install(name, version, programs = ["postgres", "initdb"]) {
  const folder = path.join(root, name);
  mkdirSync(folder);
  for (const program of programs)
    writeFileSync(path.join(folder, program), `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"\n`, {
      mode: 0o755,
    });
  return folder;
}

test.skipIf(process.platform === "win32")("only a whole Postgres 17 is taken from the machine", () => {
  const unfit = [
    install("old", "16.17"),
    install("new", "18.1"),
    install("half", "17.2", ["postgres"]),
    "",
    "/nowhere",
  ];
  const fit = install("fit", "17.5 (Debian 17.5-1)");
  expect(findInstalled(unfit, { env: {} })).toBeUndefined();
  expect(findInstalled([...unfit, fit, install("later", "17.6")], { env: {} })).toBe(fit);

  const needy = install("needy", "$VERSION");
  expect(findInstalled([needy], { env: { VERSION: "17.1" } })).toBe(needy);
  expect(findInstalled([needy], { env: {} })).toBeUndefined();
});
