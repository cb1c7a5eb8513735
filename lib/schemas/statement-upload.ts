import { z } from "zod";
import { DAY_ORDERS, STATEMENT_FIELDS, type StatementChoices } from "@/lib/statement-upload";
import { isStorable } from "@/lib/text";
import { text, typedDay } from "./fields";
import { jsonField } from "./form-fields";

const choices: z.ZodType<StatementChoices> = z.strictObject({
  sheet: z.int().min(0).optional(),
  header_row: z.int().min(0).optional(),
  columns: z.partialRecord(z.enum(STATEMENT_FIELDS), z.int().min(0).max(999).nullable()).optional(),
  day_order: z.enum(DAY_ORDERS).optional(),
  statuses: z
    .array(z.tuple([z.string().max(100).refine(isStorable), z.boolean()]))
    .max(200)
    .optional(),
  is_bank: z.boolean().optional(),
});

export const periodEnds = z.object({ from: typedDay.optional(), to: typedDay.optional() });

export const statementForm = periodEnds.extend({
  provider: text(64),
  /** Gzipped. */
  file: z.instanceof(File),
  choices: jsonField(choices),
});
