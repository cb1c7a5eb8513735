import { z } from "zod";
import { positivePercent, positiveRupees, typedCount } from "./form-fields";
import type { LateFeeRule } from "./invoice";

const limits = { cap: positiveRupees.optional(), grace_days: typedCount.pipe(z.int().max(365)).optional() };

/** What `LateFeeFields` sends under its name, once `nestFields` has read it. The other kinds' fields are ignored. */
export const lateFeeForm = z
  .discriminatedUnion("type", [
    z.object({ type: z.literal("none") }),
    z.object({ type: z.literal("flat"), amount: positiveRupees, grace_days: limits.grace_days }),
    z.object({ type: z.literal("daily"), amount: positiveRupees, ...limits }),
    z.object({
      type: z.literal("percent"),
      percent: positivePercent,
      every_days: typedCount.pipe(z.int().min(1).max(365)).optional(),
      ...limits,
    }),
  ])
  .optional()
  .transform((rule): LateFeeRule | null => (!rule || rule.type === "none" ? null : rule));
