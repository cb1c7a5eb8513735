import { z } from "zod";
import type { Backend } from "@/server/platform/config/backend";
import { isLoopbackHost } from "@/server/platform/http/ip";
import { type Check, combine, type Fault, type Finding, NOT_CHECKED, reasonOf, TIMEOUT_MS } from "./check";
import { readHealth } from "./site";

const authSettings = z.object({
  mailer_autoconfirm: z.boolean().optional(),
  external: z.object({ email: z.boolean().optional() }).optional(),
});

export function askAuth({ url, publishableKey }: Backend["auth"], path: string): Promise<Response> {
  const headers = { apikey: publishableKey };
  return fetch(`${url}/auth/v1${path}`, { headers, redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) });
}

async function checkProject(project: Backend["auth"], isPublic: boolean): Promise<Finding> {
  const health = await askAuth(project, "/health").catch(reasonOf);
  const checkUrl = "Check SUPABASE_URL, and that the project is not paused.";
  if (typeof health === "string")
    return { detail: `Auth does not answer at ${project.url}: ${health}.`, fix: checkUrl };
  await health.body?.cancel();
  if (!health.ok) {
    const fix = [401, 403].includes(health.status)
      ? "Set SUPABASE_PUBLISHABLE_KEY to this project's publishable key."
      : checkUrl;
    return { detail: `Auth answers HTTP ${health.status} at ${project.url}.`, fix };
  }

  const { data } = authSettings.safeParse(await (await askAuth(project, "/settings")).json().catch(() => null));
  const faults: Fault[] = [];
  if (data?.external?.email === false) {
    faults.push({
      detail: "Sign-in by email is off.",
      fix: "Turn on the Email provider in the project's Auth settings.",
    });
  }
  if (data?.mailer_autoconfirm && isPublic) {
    faults.push({
      detail: "Auth confirms no email, so anyone can sign up as anyone.",
      fix: "Turn on email confirmation in the project's Auth settings.",
    });
  }
  return combine(faults, `It answers at ${project.url}.`);
}

export const auth: Check = {
  name: "auth",
  async run({ settings }) {
    const { outside, url } = settings;
    if (outside) return checkProject(outside.auth, !isLoopbackHost(new URL(url).hostname));
    // The embedded one runs inside the web process, on a port that only that knows.
    const health = await readHealth(settings).catch(() => null);
    if (!health) return { detail: NOT_CHECKED, fix: 'Mend "site" first.' };
    if (health.auth) return { detail: "The embedded sign-in answers." };
    return { detail: "The embedded sign-in does not answer.", fix: "Read Bhuktani's log, and start it again." };
  },
};
