import { type AppError, invalid } from "@/lib/errors";

/** A follower's place. Each snapshot is Postgres's own text for which transactions had ended: `xmin:xmax:running,…`. */
export interface Cursor {
  /** Events that this snapshot could see have been given. */
  seen: string;
  /** Events numbered up to here were restored from another server, whose transaction ids mean nothing on this one. */
  floor: number;
  /** Set between the pages of one batch: the snapshot that ends it, and the last event given. */
  batch?: { until: string; seq: number };
}

const SNAPSHOT = String.raw`\d{1,18}:\d{1,18}:(?:\d{1,18}(?:,\d{1,18})*)?`;
const FORMAT = new RegExp(String.raw`^(\d{1,15}) (${SNAPSHOT})(?: (${SNAPSHOT}) (\d{1,15}))?$`);

export function badCursor(): AppError {
  return invalid("cursor", "cursor must be one that this installation gave. Leave it out to start from now.");
}

export function encodeCursor({ floor, seen, batch }: Cursor): string {
  return Buffer.from([floor, seen, ...(batch ? [batch.until, batch.seq] : [])].join(" ")).toString("base64url");
}

export function decodeCursor(text: string): Cursor {
  const [, floor, seen, until, seq] = FORMAT.exec(Buffer.from(text, "base64url").toString()) ?? [];
  if (!seen) throw badCursor();
  return { floor: Number(floor), seen, ...(until && { batch: { until, seq: Number(seq) } }) };
}
