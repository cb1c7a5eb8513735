import path from "node:path";

/** The user's own Node and npm, with none of the settings of the checkout or of a real installation. */
export const USER_ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache)$)|BHUKTANI_|SUPABASE_|DATABASE_URL$|HOST$)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(path.delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(path.delimiter),
  NODE_ENV: "production",
} as const;
