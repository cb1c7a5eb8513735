import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";

/** Writes out a page's code blocks that have a `title`, as the files that they name. Blocks of one title are joined. */
export async function extractCode(page, folder) {
  const blocks = [...(await readFile(page, "utf8")).matchAll(/^```\w+ title="(.+?)"\n(.*?)^```$/gms)];
  for (const [title, own] of Map.groupBy(blocks, (block) => block[1])) {
    await mkdir(path.dirname(path.join(folder, title)), { recursive: true });
    await writeFile(path.join(folder, title), own.map((block) => block[2]).join("\n"));
  }
}
