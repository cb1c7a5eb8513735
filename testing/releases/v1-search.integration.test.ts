import { expect, test } from "vitest";
import { termsOfPayment } from "@/server/money/payments/search-terms";
import { useUpgradedWorld } from "./upgrade";

const upgrade = useUpgradedWorld("v1");

test("version 1's payments get the search terms that a new one would", async () => {
  const { db } = upgrade.world.app;
  const payments = await db.selectFrom("payments").selectAll().execute();
  const stored = Map.groupBy(await db.selectFrom("search_terms").selectAll().execute(), (row) => row.payment_id);
  expect(payments.some(({ description }) => description)).toBe(true);
  for (const payment of payments)
    expect(
      stored
        .get(payment.id)
        .map(({ term }) => term)
        .sort(),
    ).toEqual(termsOfPayment(payment).sort());
});
