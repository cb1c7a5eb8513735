import { open } from "node:fs/promises";

/** Makes a folder's list of files last through a power cut. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  await using handle = await open(folder);
  await handle.sync();
}
