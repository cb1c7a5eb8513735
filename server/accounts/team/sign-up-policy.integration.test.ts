import { expect, test } from "vitest";
import { acceptInvitationAction, createBusinessAction, signUpAction } from "@/app/(site)/(account)/actions";
import { inviteAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { findUserId } from "@/server/accounts/auth/users";
import { provideApp } from "@/server/platform/app";
import { readSettings } from "@/server/runtime/settings";
import { newEmail } from "@/testing/account";
import { PASSWORD } from "@/testing/shop";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { NEW_BUSINESS_CLOSED, SIGN_UP_CLOSED } from "./sign-up-policy";

const world = useWorld();

test("closed, sign-up takes an open invitation, and only an owner adds a business", async () => {
  const [owner, uninvited] = [await (await world.shop()).member(), await world.user()];
  provideApp((await world.anotherProcess({ BHUKTANI_SIGN_UP: "invited" })).app);
  const invitation = new URL((await owner.act(inviteAction, { role: "viewer" })).reveal.value).pathname;
  const newcomer = newVisitor();
  expect(await newcomer.submit(signUpAction, { email: newEmail(), password: PASSWORD, next: invitation })).toEqual({
    redirect: invitation,
  });
  await newcomer.submit(acceptInvitationAction, { token: invitation.split("/")[2] });

  const email = newEmail();
  for (const next of ["", "/invite/madeUp", invitation]) {
    expect((await newVisitor().submit(signUpAction, { email, password: PASSWORD, next })).error).toBe(SIGN_UP_CLOSED);
  }
  expect(await findUserId(world.app, email)).toBeNull();
  for (const person of [uninvited, newcomer])
    expect((await person.submit(createBusinessAction, { name: "Mine" })).error).toBe(NEW_BUSINESS_CLOSED);
  expect((await owner.submit(createBusinessAction, { name: "Second shop" })).redirect).toMatch(/^\/dashboard\/mer_/);
});

test("a misspelt setting is refused, and not taken for open", () => {
  expect(() => readSettings({ BHUKTANI_SIGN_UP: "closed" })).toThrow("BHUKTANI_SIGN_UP must be one of open, invited");
});
