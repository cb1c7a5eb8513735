// A backup's file: a gzipped tar of a data folder, whose first entry says what it is.
import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import path from "node:path";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import * as tar from "tar-stream";
import { z } from "zod";
import { SetupError } from "@/server/platform/config/setup-error";
import { syncFolder } from "./sync-folder";

const MANIFEST = "bhuktani-backup.json";
const FORMAT = 1;
const MAX_MANIFEST_BYTES = 4096;

const manifestSchema = z.object({ format: z.int(), created_at: z.iso.datetime() });
export type Manifest = z.infer<typeof manifestSchema>;

/** `name` is a path in the data folder, with forward slashes. A folder has no content. */
export interface Entry {
  name: string;
  content?: { size: number; chunks: Iterable<Buffer> | AsyncIterable<Buffer> };
}

type Packed = tar.ExtractEvents["entry"][1];

export function textEntry(name: string, text: string): Entry {
  return { name, content: { size: Buffer.byteLength(text), chunks: [Buffer.from(text)] } };
}

async function pack(packer: tar.Pack, entries: AsyncIterable<Entry>, createdAt: Date): Promise<void> {
  async function add({ name, content }: Entry): Promise<void> {
    if (!content) return void packer.entry({ name, type: "directory", mode: 0o700 });
    await pipeline(content.chunks, packer.entry({ name, size: content.size, mode: 0o600 }));
  }
  await add(textEntry(MANIFEST, JSON.stringify({ format: FORMAT, created_at: createdAt })));
  for await (const entry of entries) await add(entry);
  packer.finalize();
}

/** Writes a file that only its owner can read. It has its name only once it is whole, and on the disk. */
export async function writeArchive(file: string, entries: AsyncIterable<Entry>, createdAt: Date): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  const output = (await open(draft, "wx", 0o600)).createWriteStream({ flush: true });
  const packer = tar.pack();
  try {
    await Promise.all([pipeline(packer, createGzip({ level: 1 }), output), pack(packer, entries, createdAt)]);
    await rename(draft, file);
    await syncFolder(path.dirname(file));
  } catch (error) {
    packer.destroy();
    await rm(draft, { force: true });
    throw error;
  }
}

function isInDataFolder(name: string): boolean {
  return name === "secrets.json" || (/^postgres(\/[^/]+)*$/.test(name) && !name.split(/[/\\]/).includes(".."));
}

/** Unpacks a file, or standard input for `-`, into an empty folder. It resolves only once gzip's checksum has vouched for every byte. */
export async function readArchive(file: string, folder: string): Promise<Manifest> {
  const source = file === "-" ? "Standard input" : file;
  const notABackup = new SetupError(`${source} is not a file that \`bhuktani backup\` made, or its start is damaged.`);
  let manifest: Manifest | undefined;

  async function readManifest(entry: Packed): Promise<Manifest> {
    const { name, size = 0 } = entry.header;
    if (name !== MANIFEST || size > MAX_MANIFEST_BYTES) throw notABackup;
    const found = manifestSchema.parse(await json(entry));
    if (found.format > FORMAT)
      throw new SetupError(`${source} was made by a newer Bhuktani. Restore it with that one.`);
    return found;
  }

  async function unpack(entry: Packed): Promise<void> {
    const { name, type } = entry.header;
    if (!isInDataFolder(name) || (type !== "file" && type !== "directory")) throw new Error("Not a backup's entry.");
    const target = path.join(folder, name);
    // Postgres flushes its own files when it recovers.
    const flush = name === "secrets.json";
    // An entry is destroyed when the file ends early, and a pipeline that joined it after that would wait for ever.
    if (entry.destroyed) throw new Error("The entry is cut short.");
    if (type === "file") return pipeline(entry, createWriteStream(target, { flags: "wx", mode: 0o600, flush }));
    await mkdir(target, { mode: 0o700 });
    entry.resume();
  }

  const extractor = tar.extract();
  const reading = pipeline(file === "-" ? process.stdin : createReadStream(file), createGunzip(), extractor);
  const unpacking = (async () => {
    for await (const entry of extractor) {
      if (manifest) await unpack(entry);
      else manifest = await readManifest(entry);
    }
  })();
  const failures = (await Promise.allSettled([reading, unpacking])).flatMap((result) =>
    result.status === "rejected" ? [result.reason as NodeJS.ErrnoException] : [],
  );
  // The disk's own errors, such as a full one, are no fault of the file.
  const plain = failures.find((error) => error instanceof SetupError || error.syscall !== undefined);
  if (plain) throw plain;
  if (!manifest) throw notABackup;
  if (failures.length === 0) return manifest;
  const fault = failures.some(({ code }) => code === "Z_BUF_ERROR") ? "was cut short" : "is damaged";
  throw new SetupError(`${source} ${fault}. Copy it again, or use another backup.`);
}
