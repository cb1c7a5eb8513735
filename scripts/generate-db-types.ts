// Migrates a throwaway database and writes its types to server/platform/db/generated.ts.
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { withClient } from "@/server/platform/db/client";
import { openEmbedded } from "@/server/platform/embedded/open";
import { migrate } from "@/server/runtime/migrate";

/** A migration names the type of a column or a domain in a comment: `comment on column t.c is '@type Paisa'`. */
const TYPED_COLUMNS = `
  select relnamespace::regnamespace::text as schema, relname, attname, coalesce(
    substring(col_description(attrelid, attnum) from '@type (.*)'),
    format(case when atthasdef then 'Generated<%s>' when attnotnull then '%s' else '%s | null' end, domain_type)) as type
  from pg_attribute join pg_class on pg_class.oid = attrelid,
    substring(obj_description(atttypid, 'pg_type') from '@type (.*)') as domain_type
  where relkind = 'r' and (domain_type is not null or col_description(attrelid, attnum) like '@type %')`;

const dataDir = await mkdtemp(path.join(tmpdir(), "bhuktani-types-"));
const embedded = await openEmbedded({ dataDir, url: "http://127.0.0.1" }, "command");
try {
  const url = embedded.backend.databaseUrl;
  await migrate(url);
  const { rows } = await withClient(url, (client) =>
    client.query<Record<"schema" | "relname" | "attname" | "type", string>>(TYPED_COLUMNS),
  );
  const typeNames = rows.flatMap((row) => row.type.match(/\b(?!Generated\b)[A-Z]\w+/g) ?? []);
  const config = {
    url,
    dialect: "postgres",
    outFile: path.resolve("server/platform/db/generated.ts"),
    includePattern: "{public,private}.*",
    typeMapping: { int8: "number", timestamptz: "Date" },
    customImports: Object.fromEntries(typeNames.map((name) => [name, "./column-types"])),
    overrides: {
      columns: Object.fromEntries(rows.map((row) => [`${row.schema}.${row.relname}.${row.attname}`, row.type])),
    },
  };
  const configFile = path.join(dataDir, "codegen.json");
  await writeFile(configFile, JSON.stringify(config));
  execFileSync("kysely-codegen", ["--config-file", configFile], { stdio: "inherit" });
} finally {
  await embedded.stop();
  await rm(dataDir, { recursive: true });
}
