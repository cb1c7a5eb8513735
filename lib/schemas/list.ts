import { z } from "zod";
import { text } from "./fields";

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(100).default(20),
  starting_after: text(64).optional().describe("The id of the last object on the page before."),
});
export type PageQuery = z.infer<typeof pageQuery>;

export interface List<Item> {
  data: Item[];
  has_more: boolean;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({ data: z.array(item), has_more: z.boolean() });
}
