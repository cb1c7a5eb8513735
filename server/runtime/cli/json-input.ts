import { buffer } from "node:stream/consumers";
import { AppError } from "@/lib/errors";

/** Windows PowerShell writes UTF-16 with a byte-order mark. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

export async function readJsonInput(fields: string[]): Promise<unknown> {
  const bytes = process.stdin.isTTY ? Buffer.alloc(0) : await buffer(process.stdin);
  try {
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch {
    // The parser's own message would quote the input, which is a secret.
    throw new AppError(
      "invalid_json",
      `Standard input must be a JSON object in UTF-8, with the fields ${fields.join(", ")}.`,
    );
  }
}
