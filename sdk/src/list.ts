export interface Page<Item> {
  data: Item[];
  has_more: boolean;
}

/** `await` it for one page, or `for await` over it for every item on every page. */
export type List<Item> = Promise<Page<Item>> & AsyncIterable<Item>;

export function listOf<Item extends { id: string }>(getPage: (after?: string) => Promise<Page<Item>>): List<Item> {
  const first = getPage();
  // Whoever awaits or iterates gets the error. Until then it must not count as unhandled.
  first.catch(() => {});
  return Object.assign(first, {
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      let page = await first;
      for (;;) {
        const last = page.data.at(-1)?.id;
        yield* page.data;
        if (!page.has_more || last === undefined) return;
        page = await getPage(last);
      }
    },
  });
}
