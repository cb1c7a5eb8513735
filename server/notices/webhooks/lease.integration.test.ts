import { expect, test } from "vitest";
import { after, MINUTE } from "@/lib/dates";
import { useWorld } from "@/testing/world";
import { deliveryTask } from "./deliver";

const world = useWorld();

test("a try that fails after its lease ran out is logged, and does not undo the try that replaced it", async () => {
  const shop = await world.shop("live");
  const receiver = await shop.listen();
  await shop.paid();
  const [{ id }] = (await shop.ok("GET /webhook_deliveries")).data;
  const held = Promise.withResolvers();
  receiver.respond = held.resolve;
  const stalled = deliveryTask.run(await shop.tenant(), id);
  const first = await held.promise;

  world.clock.set(after(world.clock.now(), MINUTE));
  receiver.respond = (response) => response.end();
  await deliveryTask.run(await shop.tenant(), id);
  first.writeHead(500).end();
  await stalled;

  const delivery = await shop.ok(`GET /webhook_deliveries/${id}`);
  expect(delivery).toMatchObject({ status: "succeeded", next_try_at: null });
  expect(delivery.tries.map((one) => one.response_status).sort()).toEqual([200, 500]);
});
