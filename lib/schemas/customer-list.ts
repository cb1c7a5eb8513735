import { z } from "zod";
import { LIST_FIELDS, type ListChoices } from "@/lib/customer-list";
import { exactText, text, typedDay } from "./fields";
import { jsonField } from "./form-fields";

const row = z.int().min(0);
const column = z.int().min(0).max(999);

const listChoices: z.ZodType<ListChoices> = z.strictObject({
  sheet: z.int().min(0).optional(),
  header_row: row.optional(),
  columns: z.partialRecord(z.enum(LIST_FIELDS), column.nullable()).optional(),
  group_in_reference: z.boolean().optional(),
  discount_unit: z.enum(["percent", "rupees"]).optional(),
  corrections: z
    .array(z.strictObject({ row, column, text: exactText(300) }))
    .max(2000)
    .optional(),
  left_out: z.array(row).max(2000).optional(),
});

export const importForm = z.object({
  /** Pasted cells come as a file too. An empty one is absent. */
  file: z.instanceof(Blob).optional(),
  choices: jsonField(listChoices).optional(),
  group: text(100).optional(),
  plan_id: text(64).optional(),
  start_date: typedDay.optional(),
});
export type ImportForm = z.infer<typeof importForm>;
