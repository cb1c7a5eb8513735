import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

const PAGES = globSync(["README.md", "CONTRIBUTING.md", "sdk/README.md", "docs/**/*.md"]);

const proseOf = (page) => readFileSync(page, "utf8").replace(/^ *```.*?^ *```$/gms, "");

/** As GitHub makes them: without punctuation, and numbered from a heading's second use. */
function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{M}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return Object.values(Object.groupBy(slugs, (slug) => slug)).flatMap((same) =>
    same.map((slug, index) => (index === 0 ? slug : `${slug}-${index}`)),
  );
}

const LINKS = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)\s#]*)(?:#([^)\s]*))?/g)].map(([, file, anchor]) => ({
    page,
    target: file ? path.join(path.dirname(page), decodeURI(file)) : page,
    anchor,
  })),
);

test("every relative link and picture in the manual leads to a file", () => {
  expect(LINKS.filter(({ target }) => !existsSync(target))).toEqual([]);
});

test("every anchor in the manual's links is a heading of its page", () => {
  const anchored = LINKS.filter(({ target, anchor }) => anchor && existsSync(target));
  expect(anchored.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
});

test("every page and picture in docs/ is linked from another page", () => {
  const linked = new Set(LINKS.filter(({ page, target }) => page !== target).map(({ target }) => target));
  expect(globSync("docs/**/*.*").filter((file) => !linked.has(file))).toEqual([]);
});
