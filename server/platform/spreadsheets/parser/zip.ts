// An .xlsx file is a zip, which can unpack to a thousand times its size and lie about that. So it is measured first.
import { inflateRawSync } from "node:zlib";
import type { SheetLimits } from "@/lib/spreadsheets";
import { checkRowCount } from "./budget.ts";
import { Unreadable } from "./protocol.ts";

const MAX_UNPACKED_PER_BYTE = 10;
const DIRECTORY_END = Buffer.from("504b0506", "hex");
const DEFLATED = 8;
const ENCRYPTED = 1;

interface Entry {
  name: string;
  isEncrypted: boolean;
  isDeflated: boolean;
  /** From the entry's first byte to the end of the file. */
  data: Buffer;
}

/** The offsets are those of PKWARE's APPNOTE, 4.3.7, 4.3.12 and 4.3.16. */
function* entriesOf(zip: Buffer): Generator<Entry> {
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw new Unreadable("damaged");
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const local = zip.readUInt32LE(at + 42);
    yield {
      name: zip.toString("latin1", at + 46, nameEnd),
      isEncrypted: (zip.readUInt16LE(local + 6) & ENCRYPTED) !== 0,
      isDeflated: zip.readUInt16LE(local + 8) === DEFLATED,
      data: zip.subarray(local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28)),
    };
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

/** Far quicker than parsing the sheet. Rows that are only formatted hold no value. */
function filledRowsIn(xml: Buffer): number {
  const rows = xml.toString("latin1").split("</row>");
  return rows.filter((row) => /<[vt]>[^<]/.test(row)).length;
}

export function checkZip(zip: Buffer, limits: SheetLimits): void {
  let left = limits.maxBytes * MAX_UNPACKED_PER_BYTE;
  try {
    for (const { name, isEncrypted, isDeflated, data } of entriesOf(zip)) {
      if (isEncrypted) throw new Unreadable("password");
      if (!isDeflated) continue;
      const unpacked = inflateRawSync(data, { maxOutputLength: Math.max(left, 1) });
      left -= unpacked.length;
      if (name.startsWith("xl/worksheets/")) checkRowCount(filledRowsIn(unpacked), limits);
    }
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? "too_much" : "damaged");
  }
}
