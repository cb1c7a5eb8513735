import { createClient } from "@supabase/supabase-js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { enterCodeAction } from "@/app/(site)/(account)/actions";
import { setChannel } from "@/server/notices/alerts/set-channel";
import { pushPublicKey } from "@/server/notices/channels/push/keys";
import { provideApp } from "@/server/platform/app";
import { holdKeys } from "@/server/platform/crypto/key-holders";
import { versionsInUse } from "@/server/platform/crypto/sealed-rows";
import { keyVersion } from "@/server/platform/crypto/vault";
import { withClient } from "@/server/platform/db/client";
import { newMasterKey } from "@/server/platform/embedded/secrets";
import { addSecondFactor, signInAs } from "@/testing/account";
import { startHostedAuth } from "@/testing/hosted-auth";
import { PASSWORD } from "@/testing/shop";
import { useWorld } from "@/testing/world";
import { moveInstallation } from "./move";
import { repairMovedUsers } from "./repair-users";

// These tests run in order: each refusal leaves the project empty for the move that follows.
const embedded = useWorld();
const project = useWorld();
const projectKey = newMasterKey();
let owner, phone, hostedAuth;

const query = (url, text) => withClient(url, async (client) => (await client.query(text)).rows);
const move = () => moveInstallation(embedded.backend, { ...project.backend, masterKeys: [projectKey] });
const projectAuth = () => createClient(project.app.auth.url, project.app.auth.publishableKey).auth;
const hostedSignIn = () =>
  createClient(hostedAuth.url, project.app.auth.publishableKey).auth.signInWithPassword({
    email: owner.email,
    password: PASSWORD,
  });
const rules = () =>
  query(
    project.superuserUrl,
    `select conname::text, pg_get_constraintdef(oid) from pg_constraint where contype = 'f'
     union all select tgname, tgenabled::text from pg_trigger where not tgisinternal order by 1, 2`,
  );

/** Every row of every table as text, but for what a move is meant to change. */
async function contents(world) {
  const tables = await query(
    world.superuserUrl,
    `select attrelid::regclass::text as name, string_agg(quote_ident(attname), ', ' order by attname) as columns
     from pg_attribute join pg_class on pg_class.oid = attrelid
     where relnamespace::regnamespace::text in ('public', 'private') and relkind = 'r' and relpersistence = 'p'
       and attnum > 0 and not attisdropped and attname <> 'sealed' and atttypid <> 'xid8'::regtype group by 1`,
  );
  const all = {};
  for (const { name, columns } of tables)
    all[name] = await query(world.superuserUrl, `select row(${columns})::text from ${name} order by 1`);
  return all;
}

beforeAll(async () => {
  for (const world of [embedded, project]) {
    await query(
      world.backend.databaseUrl,
      `create table private.later (id bigint generated always as identity primary key, next bigint references private.later,
         twice bigint generated always as (id * 2) stored, raw json, bytes bytea, tags text[], code char(3), big bigint);
       create function private.touch() returns trigger language plpgsql as 'begin new.big = new.big + 1; return new; end';
       create trigger touch before insert on private.later for each row execute function private.touch()`,
    );
  }
  await query(
    embedded.backend.databaseUrl,
    `insert into private.later (next, raw, bytes, tags, code, big)
     select 2501 - n, '{"b": 1.0,  "a": "गोप्य"}', '\\x00ff', array['a,"b', null], 'NPR', 9007199254740993
     from generate_series(1, 2500) n`,
  );
  await query(
    project.superuserUrl,
    "alter table auth.users add instance_id uuid, add is_super_admin boolean, add later boolean not null default false",
  );
  provideApp(embedded.app);
  const shop = await embedded.shop("live");
  await shop.listen();
  await setChannel(await shop.tenant(), "sparrow", { token: "good", from: "Shop", to: "9812345678" });
  // Both have been started, and each has made a push key.
  await Promise.all([pushPublicKey(embedded.app), pushPublicKey(project.app)]);
  await shop.paid();
  await shop.passTime();
  await shop.api("POST /payments", { amount: 500 }, { "idempotency-key": "one" });
  owner = await shop.member();
  phone = await addSecondFactor(embedded, owner);
  hostedAuth = await startHostedAuth({
    lite: project.app.auth,
    superuserUrl: project.superuserUrl,
    siteUrl: project.url,
  });
});

afterAll(() => hostedAuth.close());

test("it refuses while a worker still uses the embedded database", async () => {
  const stop = await holdKeys(embedded.backend);
  await expect(move()).rejects.toThrow("still using the embedded database");
  await stop();
});

test("it names a user who has already signed up on the project", async () => {
  await projectAuth().signUp({ email: owner.email, password: "another password" });
  await expect(move()).rejects.toThrow(`already has users for ${owner.email}`);
  await query(project.superuserUrl, "delete from auth.users");
});

test("a failure mid-way leaves the project as it was", async () => {
  const before = [await contents(project), await rules()];
  await query(project.superuserUrl, "alter table payments add constraint fails check (false)");
  await expect(move()).rejects.toThrow("fails");
  await query(project.superuserUrl, "alter table payments drop constraint fails");
  expect([await contents(project), await rules()]).toEqual(before);
  expect(await query(project.superuserUrl, "select from auth.users")).toEqual([]);
});

test("every table arrives unchanged, under the project's own master key, with its rules and counters", async () => {
  const before = await rules();
  expect(await move()).toMatchObject({ "auth.users": 1, "public.payments": 2, "private.later": 2500 });
  expect(await contents(project)).toEqual(await contents(embedded));
  expect(await rules()).toEqual(before);
  expect(await withClient(project.superuserUrl, versionsInUse)).toEqual([keyVersion(projectKey)]);
  expect(await query(project.superuserUrl, "insert into private.later default values returning id")).toEqual([
    { id: "2501" },
  ]);
});

test("a moved user signs in with the old password, and has what hosted Auth needs", async () => {
  const { data } = await hostedSignIn();
  expect(data.user.id).toBe(owner.userId);
  expect(
    await query(project.superuserUrl, "select instance_id, confirmation_token, email_change from auth.users"),
  ).toEqual([{ instance_id: "00000000-0000-0000-0000-000000000000", confirmation_token: "", email_change: "" }]);
});

test("their second factor and recovery codes still work", async () => {
  const backend = { masterKeys: [projectKey], auth: { ...project.app.auth, url: hostedAuth.url } };
  provideApp((await project.anotherProcess({}, backend)).app);
  const code = phone.next();
  project.clock.set(embedded.clock.now());
  for (const one_time_password of [code, phone.recoveryCodes[0]]) {
    const visitor = await signInAs(owner.email);
    expect(visitor.state.redirect).toMatch(/^\/sign-in\/code/);
    expect(await visitor.submit(enterCodeAction, { one_time_password })).toEqual({ redirect: "/dashboard" });
  }
});

test("a project that version 1 filled is repaired, once", async () => {
  const users = () =>
    query(
      project.superuserUrl,
      "select raw_app_meta_data, raw_user_meta_data, identity_data, identities.email from auth.users, auth.identities",
    );
  const whole = await users();
  expect(whole).toMatchObject([{ raw_app_meta_data: { provider: "email" }, email: owner.email }]);
  await query(
    project.superuserUrl,
    `update auth.users set raw_app_meta_data = to_jsonb(raw_app_meta_data::text), raw_user_meta_data = to_jsonb(raw_user_meta_data::text);
     update auth.identities set identity_data = to_jsonb(identity_data::text)`,
  );
  expect((await hostedSignIn()).error.status).toBe(500);
  for (const _ of [1, 2]) await repairMovedUsers(project.app);
  expect([await users(), (await hostedSignIn()).error]).toEqual([whole, null]);
  expect(project.logs.filter((line) => line.includes("repaired users"))).toHaveLength(1);
});

test("a project that has merchants is refused", async () => {
  await expect(move()).rejects.toThrow("already has merchants");
});
