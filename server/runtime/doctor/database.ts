import { SetupError } from "@/server/platform/config/setup-error";
import { isAtConnectionLimit, MAKE_ROOM } from "@/server/platform/db/limit";
import { assertIsProject, assertKeysOpenSecrets, explainNoConnection } from "@/server/runtime/assert-backend";
import { pendingMigrations } from "@/server/runtime/migrate";
import { type Check, plural, reasonOf } from "./check";

export const database: Check = {
  name: "database",
  async run({ settings, read }) {
    try {
      await read(assertIsProject);
      return { detail: "It answers." };
    } catch (error) {
      if (error instanceof SetupError) throw error;
      if (isAtConnectionLimit(error)) return { detail: `It has no free connection: ${error.message}.`, fix: MAKE_ROOM };
      const fix = settings.outside
        ? explainNoConnection(error)
        : `Read postgres.log in ${settings.dataDir}, and start Bhuktani again.`;
      return { detail: `Cannot connect: ${reasonOf(error)}.`, fix };
    }
  },
};

export const schema: Check = {
  name: "schema",
  needs: [database],
  async run({ read }) {
    const { length } = await read(pendingMigrations);
    if (length === 0) return { detail: "It is up to date." };
    return { detail: `It lacks ${plural(length, "migration")}.`, fix: "Run `bhuktani migrate`, or start Bhuktani." };
  },
};

export const masterKey: Check = {
  name: "master_key",
  needs: [schema],
  async run({ settings, masterKeys, read }) {
    await read((client) => assertKeysOpenSecrets(client, settings, masterKeys()));
    return { detail: "Every stored secret was sealed with one of its keys." };
  },
};
