import { z } from "zod";
import type { Settings } from "@/server/platform/config/settings";
import { type Check, reasonOf, TIMEOUT_MS } from "./check";

const healthSchema = z.object({ database: z.boolean(), auth: z.boolean() });

export function askSite({ url }: Settings, path: string, init: RequestInit = {}): Promise<Response> {
  return fetch(url + path, { ...init, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) });
}

/** What the running web server says of itself. Throws if something else answers. */
export async function readHealth(settings: Settings): Promise<z.infer<typeof healthSchema>> {
  const response = await askSite(settings, "/api/health");
  const { data } = healthSchema.safeParse(await response.json().catch(() => null));
  if (!data) throw new Error(`the answer was HTTP ${response.status}, and not Bhuktani's`);
  return data;
}

export const site: Check = {
  name: "site",
  async run({ settings }) {
    try {
      if ((await readHealth(settings)).database) return { detail: `Bhuktani answers at ${settings.url}.` };
      return {
        detail: `Bhuktani answers at ${settings.url}, but cannot reach its database.`,
        fix: "Read the web process's log, and check that it has these settings.",
      };
    } catch (error) {
      return {
        detail: `Bhuktani does not answer at ${settings.url}: ${reasonOf(error)}.`,
        fix: "Start it, and run this with the same settings. BHUKTANI_URL must lead to it, also from this machine.",
      };
    }
  },
};
