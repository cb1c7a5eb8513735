import { isUtf8 } from "node:buffer";
import { Unreadable } from "./protocol.ts";

const SAMPLE_BYTES = 2048;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these tell a binary file from text.
const BINARY = /[\0-\x08]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: old programs pad cells with NULs, and end a file with Ctrl-Z.
const PADDING = /[\0\x1a]/g;

/** Without a byte-order mark, UTF-16 shows in the zero half of each separator, digit and Latin letter. */
function utf16Of(bytes: Buffer): "utf-16le" | "utf-16be" | null {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") return mark === "fffe" ? "utf-16le" : "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (half: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === half).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= Math.max(sample.length / 50, 4 * Math.min(even, odd), 1)) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** What an HTML or XML file says of itself, unless that is Unicode, which the bytes have told by now. */
function inDeclaredCharset(bytes: Buffer): string | null {
  const head = bytes.toString("latin1", 0, SAMPLE_BYTES);
  const charset = /<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?(?!utf)([\w-]+)/i.exec(head)?.[1];
  try {
    return charset ? new TextDecoder(charset).decode(bytes) : null;
  } catch {
    return null;
  }
}

/** A code page cannot be told from its bytes, and a wrong guess would garble names. */
function refuseCodePage(bytes: Buffer): never {
  const loose = bytes.toString();
  if (BINARY.test(loose)) throw new Unreadable("no_spreadsheet");
  throw new Unreadable("not_utf8", loose.slice(0, loose.indexOf("\uFFFD")).split(/\r\n?|\n/).length);
}

export function decodeText(bytes: Buffer): string {
  if (/^(?:fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) throw new Unreadable("not_utf8", 1);
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? "utf-8" : null);
  const decoded = encoding ? new TextDecoder(encoding).decode(bytes) : inDeclaredCharset(bytes);
  const text = (decoded ?? refuseCodePage(bytes)).replace(PADDING, "").replace(/^\uFEFF+/, "");
  if (BINARY.test(text)) throw new Unreadable("no_spreadsheet");
  return text;
}
