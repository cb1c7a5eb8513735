import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { STATEMENT_LIMITS } from "@/lib/statement-upload";
import { refusalOf } from "@/server/platform/spreadsheets/refusals";

/** A file as it was before the page gzipped it. */
export async function unpack(packed: Blob): Promise<Blob> {
  try {
    return new Blob([
      await promisify(gunzip)(await packed.arrayBuffer(), { maxOutputLength: STATEMENT_LIMITS.maxBytes }),
    ]);
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw refusalOf({ cause: isTooLarge ? "too_large" : "damaged" }, STATEMENT_LIMITS);
  }
}
