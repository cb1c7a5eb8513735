import { expect, test } from "vitest";
import { signInAction, signOutAction, signUpAction } from "@/app/(site)/(account)/actions";
import { after, MINUTE } from "@/lib/dates";
import { newUser, PASSWORD } from "@/testing/shop";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { currentUser } from "./session";

const world = useWorld();

test("an email works in any letter case and with spaces around it", async () => {
  const { email } = await newUser(world);
  expect(await newVisitor().submit(signInAction, { email: ` ${email.toUpperCase()} `, password: PASSWORD })).toEqual({
    redirect: "/dashboard",
  });
});

test("a refused form gets back what was typed, but not the password", async () => {
  const { email } = await newUser(world);
  const state = await newVisitor().submit(signInAction, { email, password: "wrong password" });
  expect(state).toEqual({ error: "The email or the password is wrong.", typed: { email: [email] } });
});

test("signing up twice, or with a short password, is told so beside the field", async () => {
  const { email } = await newUser(world);
  expect((await newVisitor().submit(signUpAction, { email, password: PASSWORD })).complaints.email).toMatch(
    /already has an account/,
  );
  expect((await newVisitor().submit(signUpAction, { email: "x", password: "short" })).complaints).toEqual({
    email: "must be an email address",
    password: "must be at least 8 characters",
  });
});

test("guessing at one account is stopped, from however many addresses, for five minutes", async () => {
  const { email } = await newUser(world);
  for (let guess = 0; guess < 10; guess++)
    await newVisitor().submit(signInAction, { email, password: `guess ${guess}` });
  expect((await newVisitor().submit(signInAction, { email, password: PASSWORD })).error).toMatch(/^Too many attempts/);
  world.clock.set(after(world.clock.now(), 5 * MINUTE));
  expect(await newVisitor().submit(signInAction, { email, password: PASSWORD })).toEqual({ redirect: "/dashboard" });
});

test.each(["https://evil.example", "//evil.example", "/\\evil.example"])(
  "sign-in does not go on to %s",
  async (next) => {
    const { email } = await newUser(world);
    expect(await newVisitor().submit(signInAction, { email, password: PASSWORD, next })).toEqual({
      redirect: "/dashboard",
    });
  },
);

test("a copy of the cookie stops working at sign-out", async () => {
  const user = await newUser(world);
  const thief = newVisitor();
  for (const [name, value] of user.cookies) thief.cookies.set(name, value);
  expect(await thief.run(currentUser)).toMatchObject({ email: user.email });
  await user.run(signOutAction);
  expect(await thief.run(currentUser)).toBeNull();
});
