import { z } from "zod";

export const MODES = ["live", "test"] as const;
export const modeSchema = z.enum(MODES, { error: "must be live or test" });
export type Mode = z.infer<typeof modeSchema>;

/** Whose data, and which of its two worlds. */
export interface Scope {
  merchantId: string;
  mode: Mode;
}
