import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readArchive, textEntry, writeArchive } from "./archive";

test("a file that is cut anywhere is refused, and never waited for", async () => {
  const scratch = mkdtempSync(path.join(tmpdir(), "bhuktani-archive-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  async function* entries() {
    yield { name: "postgres" };
    for (let count = 0; count < 12; count++) yield textEntry(`postgres/${count}`, randomBytes(4000).toString("hex"));
  }
  const file = path.join(scratch, "backup");
  await writeArchive(file, entries(), new Date(0));
  const whole = readFileSync(file);
  for (let length = 1000; length < whole.length; length += 1500) {
    writeFileSync(file, whole.subarray(0, length));
    await expect(readArchive(file, mkdtempSync(path.join(scratch, "into-")))).rejects.toThrow(/cut short|is damaged/);
  }
}, 30_000);
