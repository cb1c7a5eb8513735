import { expect, test } from "vitest";
import { inviteAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { findInvitation } from "@/server/accounts/team/invitations";
import { logOf, mailsTo } from "@/testing/messages";
import { useWorld } from "@/testing/world";

const world = useWorld({}, { hasMail: true });

test("an invitation is mailed with a link that works and that the log hides, thirty a day at most", async () => {
  const shop = await world.shop("live");
  const { act } = await shop.member();
  const send = (email) => act(inviteAction, { role: "viewer", note: "Buy pills", email });
  const url = (await send("new@example.com")).reveal.value;
  await shop.passTime();
  const [{ text }] = mailsTo(world, "new@example.com");
  const token = url.split("/").at(-1);
  expect([text.includes(url), text.includes("pills"), JSON.stringify(await logOf(shop)).includes(token)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(await findInvitation(world.app, token)).toMatchObject({ role: "viewer" });
  for (let count = 1; count < 30; count++) await send(`new${count}@example.com`);
  expect((await send("last@example.com")).error).toContain("Too many messages");
});
