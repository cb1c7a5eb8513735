import { expect, test } from "vitest";
import { reconcile } from "@/server/reports/statements/reconcile";
import { office, POUSH_1 } from "@/testing/billing";
import { useWorld } from "@/testing/world";
import { readFeesLearntLater } from "./fees-learnt-later";

const world = useWorld({}, { startsAt: POUSH_1 });

test("a statement's fee is told to the period of its charge and to its own, unless they are one", async () => {
  const [shop, other] = [office(await world.shop()), office(await world.shop())];
  const first = await shop.paid({ amount: 100_000 });
  await shop.paid({ amount: 50_000 }, "khalti");
  await shop.goTo("2026-12-17", 0);
  const second = await shop.paid({ amount: 70_000 });
  await shop.goTo("2026-12-18", 0);
  const third = await shop.paid({ amount: 20_000 });
  const lines = [first, second, third].map(({ provider_reference, total_amount }, index) => ({
    row: index + 2,
    providerReference: provider_reference,
    amount: total_amount,
    fee: total_amount / 100,
  }));
  await reconcile(await shop.tenant(), { provider: "esewa", name: "file", isBank: false, period: null, lines });

  const read = async (from, to, whose = shop) =>
    readFeesLearntLater(await whose.tenant(), { from: `2026-12-${from}`, to: `2026-12-${to}` });
  expect(await read(15, 15)).toEqual({ recordedLater: 0, forEarlierDays: 0 });
  expect(await read(16, 16)).toEqual({ recordedLater: 1000, forEarlierDays: 0 });
  expect(await read(16, 17)).toEqual({ recordedLater: 1700, forEarlierDays: 0 });
  expect(await read(17, 18)).toEqual({ recordedLater: 0, forEarlierDays: 1000 });
  expect(await read(18, 18)).toEqual({ recordedLater: 0, forEarlierDays: 1700 });
  expect(await read(16, 18)).toEqual({ recordedLater: 0, forEarlierDays: 0 });
  expect(await read(19, 19)).toEqual({ recordedLater: 0, forEarlierDays: 0 });
  expect(await read(16, 17, other)).toEqual({ recordedLater: 0, forEarlierDays: 0 });
});
