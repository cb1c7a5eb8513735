import { expect, onTestFinished, test } from "vitest";
import { addDeviceAction } from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { after, DAY } from "@/lib/dates";
import { pushPublicKey } from "@/server/notices/channels/push/keys";
import { resealAll } from "@/server/platform/crypto/rotate";
import { withClient } from "@/server/platform/db/client";
import { newMasterKey } from "@/server/platform/embedded/secrets";
import { prune } from "@/server/platform/jobs/prune";
import { runDue } from "@/server/platform/jobs/run-due";
import { loadTenant } from "@/server/platform/tenant";
import { shopAt } from "@/testing/channels";
import { logOf, shopWithEmail } from "@/testing/messages";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

test("a token, a subscription and the push key all rotate with the master key", async () => {
  const [shop, device] = [await shopAt(world, "sparrow"), await world.device()];
  await (await shop.member("viewer")).act(addDeviceAction, device.fields);
  await pushPublicKey(world.app);
  const rotate = (keys) => withClient(world.backend.databaseUrl, (client) => resealAll(client, keys));
  const [old, fresh] = [world.backend.masterKeys, [newMasterKey()]];
  await shop.paid();
  expect((await rotate([...fresh, ...old])).unreadable).toEqual([]);
  onTestFinished(() => rotate([...old, ...fresh]));
  await runDue(await loadTenant((await world.anotherProcess({}, { masterKeys: fresh })).app, shop));
  expect([shop.sent().length, device.pushes.length]).toEqual([1, 1]);
});

test("the log is kept for 90 days", async () => {
  const shop = await shopWithEmail(world);
  await shop.paid();
  await shop.passTime();
  for (const [days, left] of [
    [89, 1],
    [2, 0],
  ]) {
    world.clock.set(after(world.clock.now(), days * DAY));
    await prune(world.app);
    expect(await logOf(shop)).toHaveLength(left);
  }
});
