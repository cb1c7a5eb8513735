import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  acceptInvitationAction,
  createBusinessAction,
  forgotPasswordAction,
  resetPasswordAction,
  signInAction,
  signOutAction,
  signUpAction,
} from "@/app/(site)/(account)/actions";
import { inviteAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import { after, MINUTE, SECOND } from "@/lib/dates";
import { CLIENT_IP_HEADER } from "@/server/platform/http/client-ip";
import { readSettings } from "@/server/runtime/settings";
import {
  confirmedUser,
  editSession,
  newEmail,
  openLink,
  openPage,
  pressLink,
  sessionOf,
  signInAs,
} from "@/testing/account";
import { useHostedAuth } from "@/testing/hosted";
import { SECRET_KEY } from "@/testing/hosted-auth";
import { PASSWORD } from "@/testing/shop";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { currentUser, requireUser } from "./session";

const world = useWorld();
const hosted = useHostedAuth(world);

const IN = { redirect: "/dashboard" };
const REFRESH = "POST /token?grant_type=refresh_token";
const UNAVAILABLE = /^Sign-in is unavailable right now/;
const user = () => confirmedUser(world, hosted);
const lastLink = () => hosted.auth.mails.at(-1).link;
const dashboard = (visitor) => openPage(visitor, "/dashboard", requireUser);
const countCalls = (call) => hosted.auth.calls.filter((made) => made === call).length;
const pass = (ms) => world.clock.set(after(world.clock.now(), ms));
const refusal = (status, body) => () => Response.json(body, { status });

async function logged(work) {
  const from = world.logs.length;
  const result = await work();
  return { result, log: world.logs.slice(from).join("") };
}

function visitorAt(ip) {
  const visitor = newVisitor();
  visitor.headers.set(CLIENT_IP_HEADER, ip);
  return visitor;
}

async function guess(visitor, times) {
  for (let done = 0; done < times; done++) await signInAs(newEmail(), "wrong", visitor);
}

describe("the bucket that all users share", () => {
  test("one visitor cannot empty it with sign-ins and made-up cookies, even across the end of a window", async () => {
    const [merchant, visitor] = [await user(), newVisitor()];
    async function burst(times) {
      await guess(visitor, times);
      for (let done = 0; done < times; done++) {
        for (const [name, value] of merchant.cookies) visitor.cookies.set(name, value);
        editSession(visitor, { expires_at: 1, refresh_token: newEmail() });
        await dashboard(visitor);
      }
    }
    await burst(1);
    pass(MINUTE - SECOND);
    await burst(33);
    pass(SECOND);
    await burst(33);
    expect([countCalls("POST /token?grant_type=password"), countCalls(REFRESH)]).toEqual([20, 10]);

    editSession(merchant);
    expect(await dashboard(merchant)).toMatchObject({ email: merchant.email });
    expect((await signInAs(merchant.email)).state).toEqual(IN);
    expect((await signInAs(merchant.email, PASSWORD, visitor)).state.error).toMatch(/^Too many attempts/);
  });

  test("when many visitors empty it, nobody is signed out, and the operator is told the fix", async () => {
    const merchant = await user();
    for (let visitors = 0; visitors < 3; visitors++) await guess(newVisitor(), 10);
    editSession(merchant);
    const { result, log } = await logged(() => dashboard(merchant));
    expect(result).toEqual({ redirect: "/sign-in/unavailable?next=/dashboard" });
    expect(log).toContain("Set SUPABASE_SECRET_KEY");
    expect((await signInAs(merchant.email)).state.error).toMatch(UNAVAILABLE);
    pass(2 * SECOND);
    expect(await dashboard(merchant)).toMatchObject({ email: merchant.email });
  });

  test("made-up links are limited, and leave room for a real one", async () => {
    const visitor = newVisitor();
    const states = [];
    for (let done = 0; done < 35; done++)
      states.push(await pressLink(visitor, `${world.url}/auth/confirm?token_hash=a${done}&type=recovery`));
    expect([states[0].redirect, states.at(-1).error]).toEqual([
      "/sign-in?link=expired",
      expect.stringMatching(/^Too many/),
    ]);
    expect(countCalls("POST /verify")).toBe(12);
    await user();
  });

  test("with a secret key, Auth limits each client, and only then is it told their address", async () => {
    const merchant = await user();
    const told = [];
    hosted.auth.forwarding = true;
    hosted.auth.interfere = (_, request) => void told.push(request.headers.get("sb-forwarded-for"));
    await guess(visitorAt("203.0.113.9"), 1);
    expect(told).toEqual([null]);

    await hosted.restartWith({ SUPABASE_SECRET_KEY: SECRET_KEY });
    for (const last of [1, 2, 3, 4]) await guess(visitorAt(`203.0.113.${last}`), 10);
    const again = await signInAs(merchant.email, PASSWORD, visitorAt("2001:db8::5"));
    editSession(again);
    expect(await dashboard(again)).toMatchObject({ email: merchant.email });
    expect(told.slice(41)).toEqual(Array(4).fill("2001:db8::"));
    expect(world.logs.join("")).not.toContain(SECRET_KEY);
  });

  test("a secret key of another kind is refused at start", () => {
    const project = { DATABASE_URL: "postgresql://x", SUPABASE_URL: "https://x", SUPABASE_PUBLISHABLE_KEY: "x" };
    expect(() =>
      readSettings({ ...project, BHUKTANI_MASTER_KEY: "k".repeat(32), SUPABASE_SECRET_KEY: "sb_publishable_x" }),
    ).toThrow("SUPABASE_SECRET_KEY must be");
  });
});

describe("refreshing a session", () => {
  test("pages that need no sign-in make no call, and requests that come together share one", async () => {
    const merchant = await user();
    editSession(merchant);
    hosted.auth.reset();
    for (const path of ["/", "/docs", "/sign-in", "/sign-up", "/auth/confirm", "/dashboards"])
      await openPage(merchant, path);
    expect(hosted.auth.calls).toEqual([]);
    await Promise.all(Array.from({ length: 8 }, () => openPage(merchant, "/dashboard")));
    expect(hosted.auth.calls).toEqual([REFRESH]);
    expect(await merchant.run(currentUser)).toMatchObject({ email: merchant.email });
  });

  test.each([
    ["a 429", refusal(429, { error_code: "over_request_rate_limit" })],
    ["a 500", refusal(500, { error_code: "unexpected_failure" })],
    ["a gateway's 401", refusal(401, { message: "Invalid API key" })],
    ["a paused project's 540", () => new Response("paused", { status: 540 })],
    ["a firewall's page", () => new Response("<h1>Blocked</h1>", { status: 403 })],
  ])("%s signs nobody out, and pages and forms say that sign-in is unavailable", async (_, answer) => {
    const merchant = await user();
    for (const isStale of [false, true]) {
      if (isStale) editSession(merchant);
      const cookies = new Map(merchant.cookies);
      hosted.auth.interfere = answer;
      expect(await dashboard(merchant)).toEqual({ redirect: "/sign-in/unavailable?next=/dashboard" });
      expect(await merchant.submit(createBusinessAction, { name: "Tea" })).toEqual({
        error: expect.stringMatching(UNAVAILABLE),
        typed: { name: ["Tea"] },
      });
      expect((await merchant.submit(signInAction, { email: merchant.email, password: PASSWORD })).error).toMatch(
        UNAVAILABLE,
      );
      expect(merchant.cookies).toEqual(cookies);
    }
    expect(countCalls(REFRESH)).toBe(1);
    hosted.auth.interfere = null;
    expect(await dashboard(merchant)).toMatchObject({ email: merchant.email });
  });

  test("a token near its end goes on working while its refresh fails", async () => {
    const merchant = await user();
    editSession(merchant, { expires_at: Math.floor(Date.now() / SECOND) + 80 });
    hosted.auth.interfere = (call) => call === REFRESH && new Response(null, { status: 503 });
    expect(await dashboard(merchant)).toMatchObject({ email: merchant.email });
    expect(countCalls(REFRESH)).toBe(1);
  });

  test("a session that Auth has ended loses its cookie, and a cookie of nonsense is no session", async () => {
    const [merchant, copy] = [await user(), newVisitor()];
    for (const [name, value] of merchant.cookies) copy.cookies.set(name, value);
    await merchant.run(signOutAction);
    editSession(copy);
    const [name] = [...copy.cookies.keys()].filter((one) => /^bhuktani-auth\d*$/.test(one));
    expect(await dashboard(copy)).toEqual({ redirect: "/sign-in" });
    expect(copy.cookies.has(name)).toBe(false);

    const forged = { access_token: "a.b.c", refresh_token: "x", expires_at: 9e9 };
    for (const value of [
      "x",
      "base64-!",
      "base64-bnVsbA",
      `base64-${Buffer.from(JSON.stringify(forged)).toString("base64url")}`,
    ]) {
      copy.cookies.set(name, value);
      expect(await dashboard(copy), value).toEqual({ redirect: "/sign-in" });
    }
  });

  test("signing out works while Auth is down, and signing in replaces a stale cookie without refreshing it", async () => {
    const merchant = await user();
    editSession(merchant);
    expect((await signInAs(merchant.email, PASSWORD, merchant)).state).toEqual(IN);
    expect([countCalls(REFRESH), sessionOf(merchant).expires_at > 1]).toEqual([0, true]);
    hosted.auth.interfere = refusal(503, {});
    await merchant.run(signOutAction);
    expect(await dashboard(merchant)).toEqual({ redirect: "/sign-in" });
  });
});

describe("links in emails", () => {
  async function squattedEmail() {
    const email = newEmail();
    await newVisitor().submit(signUpAction, { email, password: "the squatter's" });
    return email;
  }
  const squatterGetsIn = async (email) => "redirect" in (await signInAs(email, "the squatter's")).state;

  test("the password that counts is that of whoever proved the address", async () => {
    const [email, owner] = [await squattedEmail(), newVisitor()];
    expect((await owner.submit(signUpAction, { email, password: PASSWORD })).notice).toMatch(/^We sent a link/);
    expect(await pressLink(owner, lastLink(), { password: PASSWORD })).toEqual(IN);
    expect([await squatterGetsIn(email), (await signInAs(email)).state]).toEqual([false, IN]);
  });

  test("the first password is gone even if the new one cannot be saved, which is then asked for again", async () => {
    const [email, owner] = [await squattedEmail(), newVisitor()];
    hosted.auth.interfere = (call) => call === "PUT /user" && refusal(422, { error_code: "weak_password" })();
    expect(await pressLink(owner, lastLink(), { password: "password" })).toEqual({
      redirect: "/reset-password?again&next=/dashboard",
    });
    expect(await squatterGetsIn(email)).toBe(false);
    hosted.auth.interfere = null;
    expect(await owner.submit(resetPasswordAction, { password: PASSWORD })).toEqual(IN);
  });

  test("a reset link, which also confirms the address, does not let the first password in", async () => {
    const [email, owner] = [await squattedEmail(), newVisitor()];
    await owner.submit(forgotPasswordAction, { email });
    expect(await pressLink(owner, lastLink())).toEqual({ redirect: "/reset-password" });
    expect(await squatterGetsIn(email)).toBe(false);
  });

  test("Supabase's own templates work too, and keep a squatter out", async () => {
    hosted.auth.ownTemplates = false;
    const landing = async () => (await fetch(lastLink(), { redirect: "manual" })).headers.get("location");
    for (const email of [newEmail(), await squattedEmail()]) {
      const owner = newVisitor();
      await owner.submit(signUpAction, { email, password: PASSWORD });
      const link = await landing();
      expect(await squatterGetsIn(email)).toBe(false);
      expect(await pressLink(owner, link, { password: PASSWORD })).toEqual(IN);
      await owner.submit(forgotPasswordAction, { email });
      expect(await pressLink(owner, await landing())).toEqual({ redirect: "/reset-password" });
    }
  });

  test("opening a link spends nothing, nor does an outage or a short password; the button spends it once", async () => {
    await newVisitor().submit(signUpAction, { email: newEmail(), password: PASSWORD });
    const [link, calls] = [lastLink(), hosted.auth.calls.length];
    await openLink(newVisitor(), link);
    expect((await pressLink(newVisitor(), link, { password: "short" })).complaints).toHaveProperty("password");
    expect(hosted.auth.calls).toHaveLength(calls);
    hosted.auth.interfere = refusal(503, {});
    expect((await pressLink(newVisitor(), link, { password: PASSWORD })).error).toMatch(UNAVAILABLE);
    hosted.auth.interfere = null;
    expect(await pressLink(newVisitor(), link, { password: PASSWORD })).toEqual(IN);
    expect((await pressLink(newVisitor(), link, { password: PASSWORD })).redirect).toMatch(/^\/sign-in\?link=expired/);
  });

  test("an invited newcomer comes back to the invitation, in any browser", async () => {
    const shop = await world.shop();
    const { reveal } = await (await shop.member("owner", await user())).act(inviteAction, { role: "viewer" });
    const [next, phone] = [new URL(reveal.value).pathname, newVisitor()];
    await newVisitor().submit(signUpAction, { email: newEmail(), password: PASSWORD, next });
    expect(await pressLink(phone, lastLink(), { password: PASSWORD })).toEqual({ redirect: next });
    expect((await phone.submit(acceptInvitationAction, { token: next.split("/")[2] })).redirect).toContain(
      shop.merchantId,
    );
  });

  test.each(["https://other.example/?next=//other.example", "nonsense", ""])(
    "a link that returns to %j goes to the dashboard",
    async (to) => {
      const page = await openLink(
        newVisitor(),
        `${world.url}/auth/confirm?token_hash=a&redirect_to=${encodeURIComponent(to)}`,
      );
      expect(page.props.children.props.values.next).toBe("/dashboard");
    },
  );

  test("the project's cap on email is logged, and a reset does not give away who has an account", async () => {
    const { email } = await user();
    hosted.auth.mailCap = 1;
    const reset = await logged(() => newVisitor().submit(forgotPasswordAction, { email }));
    expect([reset.result.notice, reset.log]).toEqual([
      expect.stringMatching(/^If /),
      expect.stringContaining("hourly cap"),
    ]);
    const signUp = await logged(() => newVisitor().submit(signUpAction, { email: newEmail(), password: PASSWORD }));
    expect([signUp.result.error, signUp.log]).toEqual([
      expect.stringMatching(/^No more email/),
      expect.stringContaining("hourly cap"),
    ]);
  });
});

describe("a project's own settings", () => {
  test("where the current password is required, it can still be changed, and reset", async () => {
    hosted.auth.requiresCurrentPassword = true;
    const { email } = await user();
    const merchant = await signInAs(email);
    expect(await merchant.submit(resetPasswordAction, { your_password: PASSWORD, password: "the second one" })).toEqual(
      IN,
    );
    const other = newVisitor();
    await other.submit(forgotPasswordAction, { email });
    await pressLink(other, lastLink());
    expect(await other.submit(resetPasswordAction, { password: "the third one" })).toEqual(IN);
    expect([await merchant.run(currentUser), (await signInAs(email, "the third one")).state]).toEqual([null, IN]);
  });

  test("a CAPTCHA is named as the cause, and a secret key needs none", async () => {
    const { email } = await user();
    hosted.auth.captcha = true;
    const { result, log } = await logged(() => signInAs(email));
    expect([result.state.error, log]).toEqual([
      expect.stringContaining("CAPTCHA"),
      expect.stringContaining("Turn it off"),
    ]);
    await hosted.restartWith({ SUPABASE_SECRET_KEY: SECRET_KEY });
    expect((await signInAs(email)).state).toEqual(IN);
    await user();
  });

  test.each([
    ["api", "enabled = false"],
    ["auth.email", "enable_confirmations = true"],
    ["auth.email", "max_frequency ="],
    ["auth.captcha", "enabled = false"],
    ["auth.mfa.totp", "enroll_enabled = false"],
    ...["token_refresh", "sign_in_sign_ups", "token_verifications", "email_sent"].map((key) => [
      "auth.rate_limit",
      `${key} =`,
    ]),
  ])("config.toml declares [%s] %s", (section, line) => {
    const [, rest] = readFileSync("supabase/config.toml", "utf8").split(`\n[${section}]`);
    expect(rest.split("\n[")[0]).toContain(`\n${line}`);
  });
});
