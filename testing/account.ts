// What a person does with their account, as a browser would.
import { randomUUID } from "node:crypto";
import { NextRequest } from "next/server";
import { TOTP } from "otpauth";
import { expect } from "vitest";
import {
  finishSetupAction,
  savedRecoveryCodesAction,
  startSetupAction,
} from "@/app/(site)/(account)/account/security/actions";
import Security from "@/app/(site)/(account)/account/security/page";
import { signInAction, signUpAction } from "@/app/(site)/(account)/actions";
import Confirm from "@/app/(site)/(account)/auth/confirm/page";
import { after, SECOND } from "@/lib/dates";
import { middleware } from "@/middleware";
import { PAGE_PATH_HEADER } from "@/server/accounts/auth/page-path";
import { findUserId } from "@/server/accounts/auth/users";
import { PASSWORD } from "./shop";
import { newVisitor } from "./visitor";

export const newEmail = () => `${randomUUID()}@example.com`;

/** Takes a GET through the middleware, keeps the cookies that it sets, and then runs `render` as the page. */
export async function openPage(visitor, path, render = () => null) {
  const cookie = [...visitor.cookies].map(([name, value]) => `${name}=${value}`).join("; ");
  const response = await middleware(
    new NextRequest(`http://127.0.0.1${path}`, { headers: [...visitor.headers, ["cookie", cookie]] }),
  );
  for (const { name, value } of response.cookies.getAll())
    value ? visitor.cookies.set(name, value) : visitor.cookies.delete(name);
  visitor.headers.set(PAGE_PATH_HEADER, response.headers.get(`x-middleware-request-${PAGE_PATH_HEADER}`));
  return visitor.run(render).finally(() => visitor.headers.delete(PAGE_PATH_HEADER));
}

const sessionChunks = ({ cookies }) => [...cookies].filter(([name]) => /^bhuktani-auth\d*(\.\d+)?$/.test(name));

export function sessionOf(visitor) {
  const value = sessionChunks(visitor).map(([, chunk]) => chunk);
  return JSON.parse(Buffer.from(value.join("").slice("base64-".length), "base64url"));
}

/** Rewrites the cookie. By default its token ran out long ago. */
export function editSession(visitor, changes = { expires_at: 1 }) {
  const [session, chunks] = [sessionOf(visitor), sessionChunks(visitor)];
  for (const [name] of chunks) visitor.cookies.delete(name);
  const value = Buffer.from(JSON.stringify({ ...session, user: undefined, ...changes })).toString("base64url");
  visitor.cookies.set(chunks[0][0].split(".")[0], `base64-${value}`);
}

export function openLink(visitor, link) {
  return visitor.run(() => Confirm({ searchParams: Promise.resolve(Object.fromEntries(new URL(link).searchParams)) }));
}

/** Opens an email's link, and presses the button on its page. */
export async function pressLink(visitor, link, fields = {}) {
  const { action, values } = (await openLink(visitor, link)).props.children.props;
  return visitor.submit(action, { ...values, ...fields });
}

export async function signInAs(email, password = PASSWORD, visitor = newVisitor()) {
  return { ...visitor, state: await visitor.submit(signInAction, { email, password }) };
}

/** Someone who has signed up on a hosted project, and confirmed their email. */
export async function confirmedUser(world, { auth }) {
  const [visitor, email] = [newVisitor(), newEmail()];
  await visitor.submit(signUpAction, { email, password: PASSWORD });
  expect(await pressLink(visitor, auth.mails.at(-1).link, { password: PASSWORD })).toEqual({ redirect: "/dashboard" });
  return { ...visitor, email, userId: await findUserId(world.app, email) };
}

/** An authenticator app. `next` waits for a code that has not been used. */
export function phoneWith({ clock }, secret) {
  const at = (ms) => new TOTP({ secret }).generate({ timestamp: clock.now().getTime() + ms });
  return {
    secret,
    at,
    next() {
      clock.set(after(clock.now(), 30 * SECOND));
      return at(0);
    },
    wrong: () => ["000000", "111111", "222222", "333333"].find((code) => ![-30_000, 0, 30_000].map(at).includes(code)),
  };
}

/** Sets up a second factor, and answers the phone with its `recoveryCodes`. */
export async function addSecondFactor(world, user, proof = {}) {
  await user.submit(startSetupAction, { your_password: PASSWORD, ...proof });
  const phone = phoneWith(world, (await user.run(Security)).props.secret);
  await user.submit(finishSetupAction, { one_time_password: phone.next() });
  const { codes } = (await user.run(Security)).props;
  expect(codes).toHaveLength(10);
  await user.submit(savedRecoveryCodesAction);
  return { ...phone, recoveryCodes: codes };
}
