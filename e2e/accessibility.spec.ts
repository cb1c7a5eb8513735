import { globSync } from "node:fs";
import { findViolations } from "./support/axe";
import { expect, test } from "./support/fixtures";
import { prepareTour } from "./support/tour";

/** These only lead elsewhere, or at once. */
const PASSED_THROUGH = ["/dashboard", "/dashboard/[merchant]/[mode]/counter"];
/** Only someone who owes a code sees this, so second-factor.spec.ts runs axe on it. */
const CHECKED_ELSEWHERE = ["/sign-in/code"];

test("axe finds nothing serious on any page, and none scrolls sideways on a phone", async ({
  page,
  instance,
  shop,
}) => {
  test.setTimeout(900_000);
  const urls = Object.values(await prepareTour(page, instance, shop)).flat();
  const routes = globSync("app/**/page.tsx").map((file) => file.replace(/^app|\/\([^/]+\)|\/page\.tsx$/g, "") || "/");
  const isVisited = (route) =>
    urls.some((url) => new RegExp(`^${route.replace(/\[[^/]+\]/g, "[^/]+")}$`).test(new URL(url).pathname));
  expect(
    routes.filter((route) => !isVisited(route) && ![...PASSED_THROUGH, ...CHECKED_ELSEWHERE].includes(route)),
  ).toEqual([]);

  const findings = [];
  for (const url of urls) {
    // A page that refreshes itself would leave in the middle of a check.
    if (url.includes("/callbacks/")) await page.setContent(await (await page.request.get(url)).text());
    else await page.goto(url);
    for (const [colorScheme, width] of [
      ["light", 1280],
      ["dark", 360],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      const serious = await findViolations(page, ["serious", "critical"]);
      findings.push(...serious.map((finding) => `${url} (${colorScheme}): ${finding}`));
    }
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      findings.push(`${url} scrolls sideways`);
  }
  expect(findings).toEqual([]);
});

test("axe reports a fault of each impact that it is asked for, and of no other", async ({ page }) => {
  await page.setContent('<html lang="en"><title>Faults</title><main><h1>Faults</h1><h3>Skipped</h3><img></main>');
  expect(await findViolations(page, ["serious", "critical"])).toEqual(["image-alt at <img>"]);
  expect(await findViolations(page)).toEqual(["heading-order at <h3>Skipped</h3>", "image-alt at <img>"]);
});
