import { z } from "zod";
import { compactNumber } from "@/lib/numbers";
import { percentage, positivePaisa, typedCount, typedRupees } from "./fields";
import type { LateFeeRule } from "./invoice";

/** A percentage typed into a form, with or without its sign. */
export const typedPercent = z
  .string()
  .max(40)
  .transform((typed) => compactNumber(typed).replace(/%$/, ""))
  .transform((digits) => (/^\d+(\.\d+)?$/.test(digits) ? Number(digits) : Number.NaN))
  .pipe(percentage);

const rupees = typedRupees.transform((amount): number => amount).pipe(positivePaisa);

const limits = { cap: rupees.optional(), grace_days: typedCount.pipe(z.int().max(365)).optional() };

/** What `LateFeeFields` sends under its name, once `nestFields` has read it. The other kinds' fields are ignored. */
export const lateFeeForm = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("none") }),
    z.object({ type: z.literal("flat"), amount: rupees, grace_days: limits.grace_days }),
    z.object({ type: z.literal("daily"), amount: rupees, ...limits }),
    z.object({
      type: z.literal("percent"),
      percent: typedPercent.refine((percent) => percent > 0, "must be more than zero"),
      every_days: typedCount.pipe(z.int().min(1).max(365)).optional(),
      ...limits,
    }),
  ])
  .optional()
  .transform((rule): LateFeeRule | null => (!rule || rule.type === "none" ? null : rule));
