import { expect, test } from "vitest";
import { eventType } from "@/lib/schemas/event";
import { loadContract } from "@/testing/openapi";
import { useWorld } from "@/testing/world";
import { causeEvent } from "./causes";

const world = useWorld();
const remoteOf = ({ key }) => ({ url: world.url, key });

test.each(eventType.options)(
  "%s really happens, and reaches an endpoint as the document describes it",
  async (type) => {
    const shop = await world.shop();
    const receiver = await shop.listen();
    const event = await causeEvent(remoteOf(shop), type);
    await shop.passTime();

    const posts = receiver.posts.filter((post) => post.event.type === type);
    expect(posts.map((post) => post.event)).toEqual([event]);
    expect((await loadContract(world.url)).webhook(posts[0])).toEqual([]);
  },
);

test("the payment carries the reference that was asked for", async () => {
  const event = await causeEvent(remoteOf(await world.shop()), "payment.succeeded", "order-7");
  expect(event.data).toMatchObject({ status: "succeeded", reference: "order-7" });
});

test("a test event with no endpoint, an unknown key and a wrong address each say what is wrong", async () => {
  const remote = remoteOf(await world.shop());
  await expect(causeEvent(remote, "webhook_endpoint.test")).rejects.toThrow(/Add or enable one/);
  await expect(causeEvent({ ...remote, key: "sk_test_x" }, "payment.failed")).rejects.toThrow(/key is not known/);
  await expect(causeEvent({ ...remote, url: `${world.url}/shop` }, "payment.failed")).rejects.toThrow(/--url is wrong/);
});
