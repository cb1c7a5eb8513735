import { expect, test } from "vitest";
import { readSettings } from "./settings";

test("with nothing set it is embedded, on loopback, and may post webhooks to loopback", () => {
  expect(readSettings({})).toMatchObject({
    url: "http://127.0.0.1:3000",
    outside: null,
    webhookAllowCidrs: ["127.0.0.0/8", "::1/128"],
  });
});

test.each([{ BHUKTANI_URL: "https://pay.example.com/" }, { HOST: "0.0.0.0" }, { BHUKTANI_WEBHOOK_ALLOW_CIDRS: "" }])(
  "with %j it may not",
  (env) => {
    expect(readSettings(env).webhookAllowCidrs).toEqual([]);
  },
);

test.each([
  [{ DATABASE_URL: "postgresql://x" }, "also set SUPABASE_URL, SUPABASE_PUBLISHABLE_KEY, BHUKTANI_MASTER_KEY"],
  [
    {
      DATABASE_URL: "postgresql://x",
      SUPABASE_URL: "https://x",
      SUPABASE_PUBLISHABLE_KEY: "x",
      BHUKTANI_MASTER_KEY: "short",
    },
    "at least 32",
  ],
  [{ BHUKTANI_DB_CONNECTIONS: "4" }, "BHUKTANI_DB_CONNECTIONS must be at least 5"],
  [{ PORT: "web" }, "PORT must be a number"],
  [{ BHUKTANI_URL: "pay.example.com" }, "BHUKTANI_URL must be an address"],
  [{ BHUKTANI_MODES: "sandbox" }, "BHUKTANI_MODES must be live or test"],
  [{ BHUKTANI_WEBHOOK_ALLOW_CIDRS: "10.0.0.0/33" }, "BHUKTANI_WEBHOOK_ALLOW_CIDRS must list ranges"],
  [{ BHUKTANI_ESEWA_STATUS_URL: "http://esewa.com.np/" }, "loopback only"],
  [
    { BHUKTANI_ESEWA_STATUS_URL: "http://localhost:3000/simulator/esewa/mer_x/status" },
    "must never settle a live payment",
  ],
])("%j is refused", (env, message) => {
  expect(() => readSettings(env)).toThrow(message);
});

test.each(["/", "/rest/v1/", "/auth/v1"])("a SUPABASE_URL that ends in %s is the project's own", (ending) => {
  const { outside } = readSettings({
    DATABASE_URL: "postgresql://127.0.0.1/postgres",
    SUPABASE_URL: `http://127.0.0.1:54321${ending}`,
    SUPABASE_PUBLISHABLE_KEY: "sb_publishable_x",
    BHUKTANI_MASTER_KEY: "k".repeat(32),
  });
  expect(outside.auth.url).toBe("http://127.0.0.1:54321");
});
