import { expect, onTestFinished, test } from "vitest";
import { useWorld } from "@/testing/world";
import { watchArrivals } from "./watch";

const world = useWorld();

test("a process hears of what another commits, for that merchant and mode alone", async () => {
  const [shop, { app }] = [await world.shop("live"), await world.anotherProcess()];
  const [ready, heard, strays] = [Promise.withResolvers(), Promise.withResolvers(), []];
  await shop.paid({ amount: 20_000 });
  onTestFinished(watchArrivals(app, { ...shop, mode: "test", hear: (arrivals) => strays.push(...arrivals) }));
  onTestFinished(
    watchArrivals(app, { ...shop, hear: (arrivals) => (arrivals.length > 0 ? heard : ready).resolve(arrivals) }),
  );
  await ready.promise;
  await (await world.shop("live")).paid();
  const { id } = await shop.paid({ customer: { name: "Sita" } });
  expect([await heard.promise, strays]).toEqual([
    [{ paymentId: id, amount: 11_300, about: "Sita", needsAttention: false }],
    [],
  ]);
});
