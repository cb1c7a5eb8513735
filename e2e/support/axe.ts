import { readFileSync } from "node:fs";

const SOURCE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");

/** axe's findings, as lines. Rules of a lesser impact than `impacts` are not run. It is loaded once for each page. */
export async function findViolations(page, impacts = ["minor", "moderate", "serious", "critical"]) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(SOURCE);
  return page.evaluate(async (wanted) => {
    const lesser = axe._audit.rules.filter(({ impact }) => !wanted.includes(impact));
    const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
    const { violations } = await axe.run({ rules, resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  }, impacts);
}
