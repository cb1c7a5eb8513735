import { defineConfig } from "vitest/config";
import { BCRYPT_COST } from "./testing/bcrypt-cost.mjs";

const shared = { resolve: { alias: { "@": import.meta.dirname } } };
const exclude = ["**/node_modules/**", ".next/**", "dist/**"];
const onPostgres = {
  exclude,
  globalSetup: ["testing/postgres.ts"],
  setupFiles: ["testing/seed.ts", "testing/next-request.ts"],
  env: { LITE_AUTH_BCRYPT_COST: BCRYPT_COST },
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

/** `vi.mock` does not reach modules that an earlier file has loaded. */
const SPIES_ON_MODULES = ["testing/fuzz/{actions,pages}.integration.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        ...shared,
        test: {
          name: "unit",
          include: ["**/*.test.ts"],
          exclude: [...exclude, "**/*.integration.test.ts", "plugins/**"],
          isolate: false,
          setupFiles: ["testing/seed.ts"],
        },
      },
      { ...shared, test: { name: "php", include: ["plugins/**/*.test.ts"] } },
      {
        ...shared,
        test: {
          ...onPostgres,
          name: "integration",
          include: ["**/*.integration.test.ts"],
          exclude: [...exclude, ...SPIES_ON_MODULES],
          // Each file has a database of its own. Sharing a process spares it loading and compiling the server again.
          isolate: false,
        },
      },
      { ...shared, test: { ...onPostgres, name: "integration-isolated", include: SPIES_ON_MODULES } },
      { ...shared, test: { ...onPostgres, name: "release", include: ["testing/releases/record.ts"] } },
    ],
    maxWorkers: 2,
  },
});
