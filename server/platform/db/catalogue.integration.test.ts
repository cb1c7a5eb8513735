import { sql } from "kysely";
import { expect, test } from "vitest";
import { asUser } from "@/server/accounts/auth/member";
import { migrate } from "@/server/runtime/migrate";
import { useWorld } from "@/testing/world";

const world = useWorld();
const ours = sql`nspname !~ '^pg_' and nspname <> 'information_schema'`;
const query = async (statement) => (await statement.execute(world.app.db)).rows;

function grantsOf(role) {
  return query(sql`
    select nspname || '.' || relname || ' ' || privilege as granted
    from pg_class join pg_namespace on pg_namespace.oid = relnamespace,
      unnest(array['select', 'insert', 'update', 'delete', 'truncate', 'references', 'trigger', 'usage']) privilege
    where ${ours} and case
      when relkind = 'S' then privilege in ('select', 'update', 'usage') and has_sequence_privilege(${role}, pg_class.oid, privilege)
      when relkind not in ('r', 'p', 'v', 'm', 'f') or privilege = 'usage' then false
      when privilege in ('select', 'insert', 'update') then has_any_column_privilege(${role}, pg_class.oid, privilege)
      else has_table_privilege(${role}, pg_class.oid, privilege) end`).then((rows) => rows.map((row) => row.granted));
}

test("the database has hosted Supabase's dangerous defaults, so that these checks can fail", async () => {
  expect(await query(sql`select rolsuper from pg_roles where rolname = current_user`)).toEqual([{ rolsuper: false }]);
  await query(sql`create table public.careless (id int)`);
  expect(await grantsOf("anon")).toContain("public.careless delete");
  await query(sql`drop table public.careless`);
});

test("every table has row-level security on", async () => {
  const tables = await query(sql`
    select nspname || '.' || relname as name, relrowsecurity from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where ${ours} and relkind in ('r', 'p')`);
  expect(tables.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["public.payments", "private.api_key_hashes", "pgboss.job"]),
  );
  expect(tables.filter((table) => !table.relrowsecurity)).toEqual([]);
});

test("anon can do nothing, and authenticated can only select from public", async () => {
  expect(await grantsOf("anon")).toEqual([]);
  const grants = await grantsOf("authenticated");
  expect(grants).toContain("public.payments select");
  expect(grants.filter((granted) => !/^public\.\w+ select$/.test(granted))).toEqual([]);
});

test("the Data API's roles cannot enter the private schemas, and public offers them no function or view", async () => {
  expect(
    await query(sql`
      select role, nspname from pg_namespace, unnest(array['anon', 'authenticated']) role
      where ${ours} and nspname not in ('public', 'auth') and has_schema_privilege(role, oid, 'usage')`),
  ).toEqual([]);
  expect(await query(sql`select proname from pg_proc where pronamespace = 'public'::regnamespace`)).toEqual([]);
  expect(
    await query(
      sql`select relname from pg_class where relnamespace = 'public'::regnamespace and relkind in ('v', 'm')`,
    ),
  ).toEqual([]);
});

test("no column outside the private schema holds a secret", async () => {
  expect(
    await query(sql`select table_name, column_name from information_schema.columns
      where table_schema = 'public' and column_name ~ 'sealed|secret|password|hash'`),
  ).toEqual([]);
});

test("every readable table has the members' policy and no other", async () => {
  const readable = (await grantsOf("authenticated")).map((granted) => granted.split(/[. ]/)[1]).sort();
  const policies = await query(sql`select tablename, cmd, qual from pg_policies where schemaname = 'public'`);
  expect(policies.map(({ tablename }) => tablename).sort()).toEqual(readable);
  expect(policies.filter(({ cmd, qual }) => cmd !== "SELECT" || !qual.includes("member_merchant_ids"))).toEqual([]);
});

test("a query with no filter at all shows a member only their own merchant's rows", async () => {
  const [own, other] = [await world.shop("live"), await world.shop("live")];
  for (const shop of [own, other]) {
    await shop.listen();
    await shop.paid();
    await shop.passTime();
  }
  const { userId } = await own.member();
  await other.member();

  const seenIn = [];
  for (const table of (await grantsOf("authenticated")).map((granted) => granted.split(" ")[0])) {
    const column = sql.ref(table === "public.merchants" ? "id" : "merchant_id");
    const { rows } = await asUser(world.app, userId, (db) =>
      sql`select distinct ${column} as id from ${sql.table(table)}`.execute(db),
    );
    expect(
      rows.filter(({ id }) => id !== own.merchantId),
      table,
    ).toEqual([]);
    if (rows.length > 0) seenIn.push(table);
  }
  expect(seenIn).toEqual(expect.arrayContaining(["public.payments", "public.attempt_logs", "public.webhook_tries"]));
});

test("the embedded Auth server does not serve the Data API", async () => {
  const { url, publishableKey } = world.app.auth;
  for (const path of ["/rest/v1/payments", "/auth/v1/../../rest/v1/payments", "/_system/config"]) {
    expect((await fetch(url + path, { headers: { apikey: publishableKey } })).status).toBe(404);
  }
  expect(await grantsOf("anon")).toEqual([]);
});

test("migrating again, from two processes at once, applies nothing", async () => {
  expect(await Promise.all([migrate(world.backend.databaseUrl), migrate(world.backend.databaseUrl)])).toEqual([[], []]);
});
