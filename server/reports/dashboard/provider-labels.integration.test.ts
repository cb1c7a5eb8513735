import { expect, test } from "vitest";
import { switchLanguageAction } from "@/app/(site)/actions";
import SummaryPage from "@/app/(site)/dashboard/[merchant]/[mode]/reports/page";
import StatementsPage from "@/app/(site)/dashboard/[merchant]/[mode]/statements/page";
import { LANGUAGES } from "@/lib/language/languages";
import { useWorld } from "@/testing/world";

const world = useWorld();

test.each([
  ["summary", SummaryPage],
  ["statements", StatementsPage],
])("the %s page names a bank deposit in the reader's language", async (_, page) => {
  const shop = await world.shop();
  const user = await shop.member();
  const form = new FormData();
  form.set("locale", "ne");
  await user.run(() => switchLanguageAction(form));
  const params = Promise.resolve({ merchant: shop.merchantId, mode: "test" });
  const { props } = await user.run(() => page({ params, searchParams: Promise.resolve({}) }));
  const labels = props.children.flatMap((child) => child?.props?.providers?.bank ?? []);
  expect(new Set(labels)).toEqual(new Set([LANGUAGES.ne("Bank deposit")]));
});
