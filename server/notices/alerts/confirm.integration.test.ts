import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { confirmAlertsAction } from "@/app/(site)/(account)/confirm/[token]/actions";
import {
  addEmailAction,
  askToConfirmAction,
  removeRecipientAction,
  testRecipientAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/alerts/actions";
import { MINUTE } from "@/lib/dates";
import { changeMember } from "@/server/accounts/team/members";
import { mailsTo } from "@/testing/messages";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { listRecipients } from "./recipients";

const world = useWorld({}, { hasMail: true });

describe("an address that is typed in", () => {
  test("gets one link, which the log hides, and alerts only between its confirmation and its member's leaving", async () => {
    const shop = await world.shop("live");
    const [member, other] = [await shop.member("viewer"), await shop.member("admin")];
    await member.act(addEmailAction, { email: " Typed@Example.com " });
    await shop.paid();
    await shop.passTime(MINUTE);
    const [{ id }] = await listRecipients(await shop.tenant());
    expect((await member.act(testRecipientAction, { id })).error).toBe("Confirm this address first.");
    expect((await other.act(removeRecipientAction, { id })).error).toBe("No such recipient.");
    const [{ text }, ...more] = mailsTo(world, "typed@example.com");
    const token = /\/confirm\/(\w+)/.exec(text)[1];
    const { rows } =
      await sql`select * from messages left join private.message_secrets using (id) where merchant_id = ${shop.merchantId}`.execute(
        world.app.db,
      );
    expect([more, rows]).toMatchObject([[], [{ sealed: null }]]);
    expect(JSON.stringify(rows)).not.toContain(token);

    expect(await newVisitor().submit(confirmAlertsAction, { token: "x".repeat(16) })).toHaveProperty("error");
    await newVisitor().submit(confirmAlertsAction, { token });
    await shop.paid();
    await shop.passTime(MINUTE);
    await changeMember(await shop.tenant(), "owner", member.userId, null);
    await shop.paid();
    await shop.passTime(MINUTE);
    expect(mailsTo(world, "typed@example.com")).toHaveLength(2);
  });

  test("is asked five times a day at most, by all businesses together", async () => {
    const [first, second] = [await world.shop("test"), await world.shop("live")];
    const member = await first.member("viewer");
    await member.act(addEmailAction, { email: "victim@example.com" });
    const [{ id }] = await listRecipients(await first.tenant());
    for (let count = 0; count < 4; count++)
      expect(await member.act(askToConfirmAction, { id })).toHaveProperty("notice");
    expect((await (await second.member()).act(addEmailAction, { email: "VICTIM@example.com" })).error).toContain(
      "Too many",
    );
    expect(await listRecipients(await second.tenant())).toEqual([]);
  });
});
