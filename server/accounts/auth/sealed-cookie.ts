import { cookies } from "next/headers";
import { SECOND } from "@/lib/dates";
import { currentApp } from "@/server/platform/app";
import { readCookie } from "@/server/platform/http/cookies";

interface SealedCookie {
  set(ownerId: string, value: string): Promise<void>;
  /** Null if it is missing, too old, or someone else's. */
  get(ownerId: string): Promise<string | null>;
  clear(): Promise<void>;
}

/** A short-lived note that the browser keeps for us, and can neither read nor forge. */
export function sealedCookie(name: string, lifeMs: number): SealedCookie {
  const rowOf = (id: string) => ({ table: `private.${name}`, id }) as const;
  return {
    async set(ownerId, value) {
      const { vault, clock, settings } = currentApp();
      const sealed = vault.seal(rowOf(ownerId), JSON.stringify([clock.now().getTime() + lifeMs, value]));
      (await cookies()).set(name, sealed, {
        httpOnly: true,
        sameSite: "lax",
        secure: settings.url.startsWith("https:"),
        maxAge: lifeMs / SECOND,
      });
    },
    async get(ownerId) {
      const { vault, clock } = currentApp();
      const sealed = (await readCookie(name)) ?? "";
      try {
        const [endsAt, value] = JSON.parse(vault.open(rowOf(ownerId), sealed)) as [number, string];
        return endsAt > clock.now().getTime() ? value : null;
      } catch {
        return null;
      }
    },
    async clear() {
      (await cookies()).set(name, "", { maxAge: 0 });
    },
  };
}
