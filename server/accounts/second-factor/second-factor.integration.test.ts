import { decodeJwt } from "jose";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import {
  cancelSetupAction,
  finishSetupAction,
  renewRecoveryCodesAction,
  startSetupAction,
  turnOffAction,
} from "@/app/(site)/(account)/account/security/actions";
import Security from "@/app/(site)/(account)/account/security/page";
import {
  createBusinessAction,
  enterCodeAction,
  forgotPasswordAction,
  resetPasswordAction,
  signOutAction,
} from "@/app/(site)/(account)/actions";
import { GET as feed } from "@/app/(site)/dashboard/[merchant]/[mode]/feeds/[feed]/route";
import { createKeyAction } from "@/app/(site)/dashboard/[merchant]/[mode]/keys/actions";
import {
  deleteCredentialsAction,
  saveCredentialsAction,
  useSimulatorAction,
} from "@/app/(site)/dashboard/[merchant]/[mode]/providers/actions";
import { inviteAction, secondFactorRuleAction } from "@/app/(site)/dashboard/[merchant]/[mode]/team/actions";
import Dashboard from "@/app/(site)/dashboard/page";
import { after, DAY, MINUTE } from "@/lib/dates";
import { pageMember } from "@/server/accounts/auth/member";
import { currentUser, requireUser } from "@/server/accounts/auth/session";
import { withClient } from "@/server/platform/db/client";
import { prune } from "@/server/platform/jobs/prune";
import { COMMAND_LINE } from "@/server/platform/tenant";
import { requireAdmin } from "@/server/runtime/admin/access";
import { setAdmin } from "@/server/runtime/admin/admins";
import {
  addSecondFactor,
  confirmedUser,
  editSession,
  openPage,
  phoneWith,
  pressLink,
  sessionOf,
  signInAs,
} from "@/testing/account";
import { useHostedAuth } from "@/testing/hosted";
import { PASSWORD } from "@/testing/shop";
import { newVisitor } from "@/testing/visitor";
import { useWorld } from "@/testing/world";
import { readCode, stepOf } from "./codes";
import { removeSecondFactor } from "./remove";

const world = useWorld();
const IN = { redirect: "/dashboard" };
const ASKED = { redirect: "/sign-in/code" };
const SET_UP = { redirect: "/account/security" };

const pass = (ms) => world.clock.set(after(world.clock.now(), ms));
const enter = (visitor, code) => visitor.submit(enterCodeAction, { one_time_password: code });
const complaintOf = (state) => state.complaints?.one_time_password;
const proofBy = (phone) => ({ your_password: PASSWORD, one_time_password: phone.next() });
const paramsOf = ({ merchantId, mode }, more) => Promise.resolve({ merchant: merchantId, mode, ...more });
const rows = (text) => withClient(world.superuserUrl, async (client) => (await client.query(text)).rows);

async function auditOf({ merchantId }) {
  const all = await rows(`select action from audit_entries where merchant_id = '${merchantId}' order by seq`);
  return all.map(({ action }) => action).filter((action) => /factor|recovery/.test(action));
}

/** Counts the rows of every table that the Data API offers, as it would for this visitor's token. */
function readThroughDataApi(visitor, moreClaims = {}) {
  const claims = { ...decodeJwt(sessionOf(visitor).access_token), ...moreClaims };
  return world.app.db.transaction().execute(async (db) => {
    await sql`select set_config('request.jwt.claims', ${JSON.stringify(claims)}, true),
      set_config('request.jwt.claim.sub', ${claims.sub}, true), set_config('role', 'authenticated', true)`.execute(db);
    const tables = await sql`select tablename from pg_policies where schemaname = 'public'`.execute(db);
    let count = 0;
    for (const { tablename } of tables.rows)
      count += (await sql`select from ${sql.table(tablename)}`.execute(db)).rows.length;
    return count;
  });
}

async function protectedOwner(newUser = world.user, mode = "test") {
  const shop = await world.shop(mode);
  const owner = await shop.member("owner", await newUser());
  return { shop, owner, phone: await addSecondFactor(world, owner) };
}

function onEitherAuth(newUser) {
  test("the password alone opens no page, action, feed or row; a code opens them, and outlasts a refresh", async () => {
    const { shop, owner, phone } = await protectedOwner(newUser);
    await shop.paid();
    await setAdmin(world.app, owner.email, "granted");
    const visitor = await signInAs(owner.email);
    expect(visitor.state).toEqual({ redirect: "/sign-in/code?next=/dashboard" });
    for (const page of [() => pageMember(paramsOf(shop)), requireAdmin, Security])
      expect(await visitor.run(page)).toEqual(ASKED);
    for (const action of [
      createKeyAction,
      createBusinessAction,
      startSetupAction,
      turnOffAction,
      resetPasswordAction,
    ]) {
      const fields = {
        merchant: shop.merchantId,
        mode: "test",
        name: "A",
        password: "another one",
        your_password: PASSWORD,
      };
      expect(await visitor.submit(action, fields)).toEqual(ASKED);
    }
    expect(
      (await visitor.run(() => feed(new Request(world.url), { params: paramsOf(shop, { feed: "payments" }) }))).status,
    ).toBe(401);
    expect(await openPage(visitor, "/admin/system", requireUser)).toEqual({
      redirect: "/sign-in/code?next=/admin/system",
    });
    expect([await readThroughDataApi(visitor), await readThroughDataApi(visitor, { aal: "aal2" })]).toEqual([0, 0]);

    expect(await enter(visitor, phone.next())).toEqual(IN);
    editSession(visitor);
    const member = await openPage(visitor, "/dashboard", () => pageMember(paramsOf(shop)));
    expect(await member.read(({ db }) => db.selectFrom("payments").select("id").execute())).toHaveLength(1);
    expect(await readThroughDataApi(visitor)).toBeGreaterThan(3);
    expect(await readThroughDataApi(await signInAs(owner.email))).toBe(0);
  });

  test("changing live credentials, the password or who is an admin asks for a fresh code", async () => {
    const { shop, owner, phone } = await protectedOwner(newUser, "live");
    const esewa = { provider: "esewa", product_code: "NP-ES-NEW", secret_key: "s3cret" };
    const inBothModes = await owner.act(useSimulatorAction, { provider: "esewa", mode: ["live", "test"] });
    expect(inBothModes.error).toBe("Only test mode can use the simulator.");
    for (const [action, fields] of [
      [saveCredentialsAction, esewa],
      [deleteCredentialsAction, esewa],
      [inviteAction, { role: "admin" }],
      [resetPasswordAction, { password: "another one" }],
    ]) {
      pass(5 * MINUTE);
      expect(complaintOf(await owner.act(action, { ...fields, your_password: PASSWORD }))).toBe("is required");
      const proof = proofBy(phone);
      const slip = await owner.act(action, { ...fields, ...proof, your_password: "a slip" });
      expect([slip.complaints, slip.typed.one_time_password]).toEqual([{ your_password: "is wrong" }, undefined]);
      if (action === saveCredentialsAction) {
        const { complaints } = await owner.act(action, { ...fields, ...proof, secret_key: "" });
        expect(complaints).toEqual({ secret_key: "is required" });
      }
      const state = await owner.act(action, { ...fields, ...proof });
      expect([state.error, state.complaints]).toEqual([undefined, undefined]);
      if (action === saveCredentialsAction)
        expect(complaintOf(await owner.act(action, { ...fields, ...proof }))).toMatch(/already used/);
    }
    expect(
      (await owner.submit(saveCredentialsAction, { merchant: shop.merchantId, mode: "test", ...esewa })).notice,
    ).toMatch(/^Saved/);
  });

  test("an operator's reset lets the password in again, but not a session that was waiting for a code", async () => {
    const { shop, owner } = await protectedOwner(newUser);
    const waiting = await signInAs(owner.email);
    const reset = () => removeSecondFactor(world.app, { id: owner.userId, email: owner.email }, COMMAND_LINE);
    await reset();
    editSession(waiting);
    expect([await owner.run(currentUser), await openPage(waiting, "/dashboard", currentUser)]).toEqual([null, null]);
    expect((await signInAs(owner.email)).state).toEqual(IN);
    expect(await auditOf(shop)).toEqual(["member.second_factor_added", "member.second_factor_removed"]);
    expect(
      await rows(`select actor_kind from audit_entries where merchant_id is null and subject = '${owner.email}'`),
    ).toEqual([{ actor_kind: "cli" }]);
    await expect(reset()).rejects.toThrow("has no second factor");
  });
}

describe("on the embedded default", () => onEitherAuth(world.user));

describe("codes", () => {
  test("they follow RFC 6238's vectors", () => {
    const secret = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    expect([stepOf(secret, "287082", new Date(59_000)), stepOf(secret, "081804", new Date(1_111_111_109_000))]).toEqual(
      [1, 37_037_036],
    );
  });

  test("spaces, capitals, Nepali digits and look-alike letters are read", () => {
    for (const typed of ["012 345", " 012-345\u200b", "०१२३४५"])
      expect(readCode(typed)).toEqual({ kind: "totp", digits: "012345" });
    expect(readCode("ABCD EFGH OIL2 3456")).toEqual(readCode("abcd-efgh-0112-3456"));
    expect(["12345", "1234567", "कोड"].map(readCode)).toEqual([null, null, null]);
  });

  test("one works once, also when sent twice at once, and from a phone whose clock is half a minute out", async () => {
    const { owner, phone } = await protectedOwner();
    const visitors = [await signInAs(owner.email), await signInAs(owner.email)];
    expect(complaintOf(await enter(visitors[0], phone.at(0)))).toMatch(/already used/);
    const code = phone.next();
    const states = await Promise.all(visitors.map((visitor) => enter(visitor, code)));
    expect(states.filter((state) => state.redirect)).toHaveLength(1);

    pass(5 * MINUTE);
    const outcomes = [];
    for (const drift of [-60_000, 60_000, -30_000, 30_000, 0])
      outcomes.push(complaintOf(await enter(await signInAs(owner.email), phone.at(drift))));
    expect(outcomes).toEqual(["is wrong", "is wrong", undefined, undefined, expect.stringMatching(/already used/)]);
  });

  test("five wrong ones, from any sessions and at once, start a wait that doubles; a recovery code still works", async () => {
    const { owner, phone } = await protectedOwner();
    const visitors = [await signInAs(owner.email), await signInAs(owner.email)];
    const states = await Promise.all(
      Array.from({ length: 20 }, (_, index) => enter(visitors[index % 2], phone.wrong())),
    );
    expect(states.filter(complaintOf)).toHaveLength(5);
    expect((await enter(visitors[0], phone.next())).error).toBe(
      "Too many wrong codes. Try again in a minute, or use a recovery code.",
    );
    const waits = [];
    while (waits.length < 12) {
      pass(DAY);
      await enter(visitors[0], phone.wrong());
      waits.push(/again in (.*),/.exec((await enter(visitors[0], phone.at(0))).error)[1]);
    }
    expect([waits[0], waits[1], waits.at(-1)]).toEqual(["2 minutes", "4 minutes", "24 hours"]);
    expect(await enter(visitors[0], phone.recoveryCodes[0])).toEqual(IN);
    expect(await enter(visitors[1], phone.next())).toEqual(IN);
  });

  test("a recovery code works once and for its owner alone, guesses at one are limited, and new ones end the old", async () => {
    const [{ shop, owner, phone }, other] = [await protectedOwner(), await protectedOwner()];
    const [first, second] = phone.recoveryCodes;
    expect(await enter(await signInAs(owner.email), first.toUpperCase())).toEqual(IN);
    const visitor = await signInAs(owner.email);
    for (const code of [first, ...other.phone.recoveryCodes.slice(1)])
      expect(complaintOf(await enter(visitor, code))).toMatch(/^is wrong/);
    expect((await enter(visitor, second)).error).toMatch(/^Too many attempts/);

    await owner.submit(renewRecoveryCodesAction, proofBy(phone));
    const { codes } = (await owner.run(Security)).props;
    const later = await signInAs(owner.email);
    expect([complaintOf(await enter(later, second)), await enter(later, codes[0])]).toEqual([
      expect.stringMatching(/^is wrong/),
      IN,
    ]);
    expect((await auditOf(shop)).slice(1)).toEqual([
      "member.recovery_code_used",
      "member.recovery_codes_renewed",
      "member.recovery_code_used",
    ]);
    pass(10 * MINUTE);
    expect((await owner.run(Security)).props).not.toHaveProperty("codes");
  });
});

describe("setting it up", () => {
  const secretShownTo = async (visitor) => (await visitor.run(Security)).props.secret;

  test("it takes the password, shows the secret to that session for a while, and holds only once a code confirms it", async () => {
    const user = await world.user();
    expect((await user.submit(startSetupAction, { your_password: "wrong" })).complaints).toHaveProperty(
      "your_password",
    );
    await user.submit(startSetupAction, { your_password: PASSWORD });
    const [phone, elsewhere] = [phoneWith(world, await secretShownTo(user)), await signInAs(user.email)];
    expect([elsewhere.state, await secretShownTo(elsewhere)]).toEqual([IN, undefined]);
    expect(complaintOf(await user.submit(finishSetupAction, { one_time_password: phone.wrong() }))).toMatch(
      /^is wrong/,
    );
    pass(30 * MINUTE);
    expect((await user.submit(finishSetupAction, { one_time_password: phone.next() })).error).toMatch(/has ended/);

    await user.submit(startSetupAction, { your_password: PASSWORD });
    await user.submit(cancelSetupAction);
    expect(await secretShownTo(user)).toBeUndefined();
    await addSecondFactor(world, user);
    expect(await elsewhere.run(requireUser)).toEqual(ASKED);
  });

  test("a new phone takes a code from the old one, and then replaces it and its recovery codes", async () => {
    const { owner, phone } = await protectedOwner();
    expect(complaintOf(await owner.submit(startSetupAction, { your_password: PASSWORD }))).toBe("is required");
    const newPhone = await addSecondFactor(world, owner, proofBy(phone));
    const visitor = await signInAs(owner.email);
    for (const code of [phone.next(), phone.recoveryCodes[0]])
      expect(complaintOf(await enter(visitor, code))).toMatch(/^is wrong/);
    expect(await enter(visitor, newPhone.next())).toEqual(IN);
  });

  test("turning it off takes a code, and keeps only that session", async () => {
    const { owner, phone } = await protectedOwner();
    const waiting = await signInAs(owner.email);
    expect(complaintOf(await owner.submit(turnOffAction, { your_password: PASSWORD }))).toBe("is required");
    await owner.submit(turnOffAction, proofBy(phone));
    expect([(await owner.run(currentUser)).hasSecondFactor, await waiting.run(currentUser)]).toEqual([false, null]);
  });

  test("no secret or recovery code is stored or logged in the clear", async () => {
    const { phone } = await protectedOwner();
    const stored = JSON.stringify([
      await rows("select * from private.second_factors"),
      await rows("select encode(hash, 'escape') from private.recovery_codes"),
      await rows("select * from audit_entries"),
      world.logs,
    ]);
    for (const secret of [phone.secret, phone.recoveryCodes[0], phone.recoveryCodes[0].replaceAll("-", "")])
      expect(stored).not.toContain(secret);
  });

  test("unfinished set-ups and ended sessions are pruned, and nothing else", async () => {
    const { owner, phone } = await protectedOwner();
    const gone = await signInAs(owner.email);
    await enter(gone, phone.next());
    await gone.run(signOutAction);
    await owner.submit(startSetupAction, proofBy(phone));
    const left = async () =>
      (
        await rows(
          `select from private.second_factors left join private.verified_sessions on factor_id = id where user_id = '${owner.userId}'`,
        )
      ).length;
    expect(await left()).toBe(3);
    pass(2 * DAY);
    await prune(world.app);
    expect([await left(), (await owner.run(currentUser)).hasSecondFactor]).toEqual([1, true]);
  });
});

describe("requiring it of the team", () => {
  test("an owner needs one first", async () => {
    const owner = await (await world.shop()).member();
    expect((await owner.act(secondFactorRuleAction, { rule: "required", your_password: PASSWORD })).error).toMatch(
      /for yourself first/,
    );
  });

  test("a member without one reads and does nothing there until they set one up, and cannot then turn it off", async () => {
    const [{ shop, owner, phone }, otherShop] = [await protectedOwner(), await world.shop()];
    const admin = await shop.member("admin");
    expect(await readThroughDataApi(admin)).toBeGreaterThan(0);
    expect(await owner.act(secondFactorRuleAction, { rule: "required", ...proofBy(phone) })).toEqual({});

    expect([await admin.run(() => pageMember(paramsOf(shop))), await admin.act(createKeyAction)]).toEqual([
      SET_UP,
      SET_UP,
    ]);
    expect([await readThroughDataApi(admin), (await shop.api("GET /payments")).status]).toEqual([0, 200]);
    pass(MINUTE);
    await otherShop.member("viewer", admin);
    expect((await admin.run(Dashboard)).redirect).toContain(otherShop.merchantId);

    const theirs = await addSecondFactor(world, admin);
    expect(await admin.act(createKeyAction)).toHaveProperty("reveal");
    expect((await admin.submit(turnOffAction, proofBy(theirs))).error).toBe(
      "Test Shop requires two-step sign-in, so it stays on.",
    );
    expect(complaintOf(await owner.act(secondFactorRuleAction, { rule: "optional", your_password: PASSWORD }))).toBe(
      "is required",
    );
    await owner.act(secondFactorRuleAction, { rule: "optional", ...proofBy(phone) });
    expect(await admin.submit(turnOffAction, proofBy(theirs))).toEqual(SET_UP);
    expect((await auditOf(shop)).filter((action) => action.startsWith("business."))).toEqual([
      "business.second_factor_required",
      "business.second_factor_made_optional",
    ]);
  });
});

describe("on a hosted project", () => {
  const hosted = useHostedAuth(world);
  const newUser = () => confirmedUser(world, hosted);
  onEitherAuth(newUser);

  test.each(["recovery", "email"])("a reset link, followed as type %s, does not skip it", async (type) => {
    const { owner, phone } = await protectedOwner(newUser);
    const visitor = newVisitor();
    await visitor.submit(forgotPasswordAction, { email: owner.email });
    const link = hosted.auth.mails.at(-1).link.replace("type=recovery", `type=${type}`);
    expect(await pressLink(visitor, link, { password: "another one" })).toEqual({
      redirect: "/sign-in/code?next=/reset-password",
    });
    expect(await visitor.submit(resetPasswordAction, { password: "another one" })).toEqual(ASKED);
    expect([await readThroughDataApi(visitor), (await signInAs(owner.email, "another one")).state.error]).toEqual([
      0,
      "The email or the password is wrong.",
    ]);

    await enter(visitor, phone.next());
    expect(await visitor.submit(resetPasswordAction, { password: "another one" })).toEqual(IN);
    expect((await signInAs(owner.email, "another one")).state.redirect).toMatch(/^\/sign-in\/code/);
  });
});
