import { UnsecuredJWT } from "jose";
import { expect, test } from "vitest";
import { readSettings } from "@/server/runtime/settings";
import { assertSafeDatabaseUrl } from "./database-url";

const PROJECT = {
  BHUKTANI_URL: "https://pay.example.com",
  DATABASE_URL: "postgresql://postgres:planted@db.example.com/postgres?sslmode=verify-full",
  SUPABASE_URL: "https://project.example.com",
  SUPABASE_PUBLISHABLE_KEY: "sb_publishable_abc",
  BHUKTANI_MASTER_KEY: "k".repeat(32),
};
const legacyKey = (role) => `${new UnsecuredJWT({ role }).encode()}signature`;
const database = (rest) => ({ DATABASE_URL: `postgresql://postgres:planted@${rest}` });

function check(env) {
  const settings = readSettings({ ...PROJECT, ...env });
  assertSafeDatabaseUrl(settings.outside.databaseUrl, settings);
}

test.each([
  [{ SUPABASE_PUBLISHABLE_KEY: "sb_secret_planted" }, "Use the project's publishable key"],
  [{ SUPABASE_PUBLISHABLE_KEY: legacyKey("service_role") }, "Use the project's publishable key"],
  [{ BHUKTANI_URL: "http://pay.example.com" }, "BHUKTANI_URL is plain HTTP"],
  [{ BHUKTANI_URL: "", HOST: "192.0.2.1" }, "BHUKTANI_URL is plain HTTP"],
  [{ SUPABASE_URL: "http://project.example.com" }, "SUPABASE_URL is plain HTTP"],
  [{ BHUKTANI_TRUSTED_PROXIES: "0.0.0.0/0" }, "trusts everyone"],
  [{ NODE_TLS_REJECT_UNAUTHORIZED: "0" }, "NODE_EXTRA_CA_CERTS"],
  [database("db.example.com/postgres"), "without TLS"],
  [database("db.example.com/postgres?sslmode=disable"), "without TLS"],
  [database("127.0.0.1/postgres?host=db.example.com"), "without TLS"],
  [database("db.example.com/postgres?sslmode=no-verify"), "without checking its certificate"],
  [database("db.example.com:6543/postgres?sslmode=verify-full"), "transaction pooler"],
  [database("db.example.com/postgres?sslmode=verify-full&pgbouncer=true"), "transaction pooler"],
  [
    database("db.example.com/postgres?sslmode=verify-full&sslrootcert=no-such.crt"),
    "no-such.crt, which cannot be read",
  ],
  [{ DATABASE_URL: "postgresql://postgres:planted#1@db.example.com/postgres" }, "Percent-encode"],
])("%j is refused, with the fix and without the secret", (env, fix) => {
  expect(() => check(env)).toThrow(fix);
  expect(() => check(env)).not.toThrow("planted");
});

test.each([
  {},
  { SUPABASE_PUBLISHABLE_KEY: legacyKey("anon") },
  { ...database("localhost:54322/postgres"), SUPABASE_URL: "http://127.0.0.1:54321", BHUKTANI_URL: "" },
  database("[::1]/postgres"),
  database("/postgres?host=/var/run/postgresql"),
  { ...database("db/postgres"), SUPABASE_URL: "http://kong:8000", BHUKTANI_PLAINTEXT_HOSTS: "db, Kong" },
])("%j is accepted", (env) => {
  expect(() => check(env)).not.toThrow();
});

test("the embedded default takes an https address, and a plain one only for a listed host", () => {
  expect(readSettings({ BHUKTANI_URL: "https://pay.example.com" }).outside).toBeNull();
  const onWifi = { BHUKTANI_URL: "http://192.168.1.5:3000" };
  expect(() => readSettings(onWifi)).toThrow("list it in BHUKTANI_PLAINTEXT_HOSTS");
  expect(readSettings({ ...onWifi, BHUKTANI_PLAINTEXT_HOSTS: "192.168.1.5" }).url).toBe(onWifi.BHUKTANI_URL);
});
