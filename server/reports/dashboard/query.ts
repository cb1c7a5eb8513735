import { notFound } from "next/navigation";
import type { z } from "zod";
import type { SearchParams } from "@/lib/feed";
import { filtersIn } from "./feed";

/** For parameters that only our own links and forms set, so that one that makes no sense is a page that does not exist. */
export function queryIn<Query>(params: SearchParams, schema: z.ZodType<Query> & { shape: object }): Query {
  return schema.safeParse(filtersIn(params, schema)).data ?? notFound();
}
