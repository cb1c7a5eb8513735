import type { List } from "./schemas/list";

export type SearchParams = Record<string, string | string[] | undefined>;

/** One page of a list that refreshes itself. */
export interface Feed<Item, Totals = unknown> {
  /** Where to ask for this page again. */
  url: string;
  /** The parameters of the page's address that apply to the list. */
  filters: Record<string, string>;
  list: List<Item>;
  /** Of all that the filters match, on every page. */
  totals?: Totals;
  /** What is wrong with the filters. */
  error: string | null;
}
