import { globSync, readFileSync } from "node:fs";
import { checkTranslations } from "./check";

function readAll<T>(pattern: string, read: (text: string) => T): Record<string, T> {
  const files = globSync(pattern).filter((file) => !/\.test\.ts$|generated\.ts$/.test(file));
  return Object.fromEntries(files.map((file) => [file.replaceAll("\\", "/"), read(readFileSync(file, "utf8"))]));
}

const problems = checkTranslations(
  readAll("{app,components,lib,server}/**/*.{ts,tsx}", String),
  readAll("lib/language/ne/*.json", JSON.parse),
);
if (problems.length > 0) {
  console.error(`${problems.join("\n")}\n\nSee docs/operating/languages.md.`);
  process.exitCode = 1;
}
