import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { SECOND } from "@/lib/dates";
import { isLoopbackHost } from "@/server/platform/http/ip";
import { askAuth } from "./auth";
import { type Check, combine, type Fault, type Installation, TIMEOUT_MS } from "./check";
import { database } from "./database";

/** Well inside what signatures and one-time codes allow, and above the whole seconds of a Date header. */
const TOLERANCE = 5 * SECOND;
const FIX = "Keep each machine's time by NTP, as with `timedatectl set-ntp true`.";

/** How far ahead of another clock ours is. Any time between the question and the answer counts as agreement. */
async function leadOver({ now }: Installation, readOther: () => Promise<Date | undefined>): Promise<number | null> {
  const asked = now().getTime();
  const other = (await readOther())?.getTime();
  if (other === undefined || Number.isNaN(other)) return null;
  return Math.min(Math.max(other, asked), now().getTime()) - other;
}

function databaseTime({ read }: Installation): Promise<Date | undefined> {
  return read(async (client) => (await client.query<{ at: Date }>("select clock_timestamp() as at")).rows[0]?.at);
}

async function authTime({ settings }: Installation): Promise<Date | undefined> {
  const response = settings.outside && (await askAuth(settings.outside.auth, "/health").catch(() => null));
  await response?.body?.cancel();
  return response ? new Date(response.headers.get("date") ?? "") : undefined;
}

/** Null where there is no systemd to ask, as in a container. */
async function isKeptByNtp(): Promise<boolean | null> {
  const asking = promisify(execFile)("timedatectl", ["show", "--property=NTPSynchronized", "--value"], {
    timeout: TIMEOUT_MS,
  });
  return asking.then(
    ({ stdout }) => stdout.trim() === "yes",
    () => null,
  );
}

export const clock: Check = {
  name: "clock",
  needs: [database],
  async run(installation) {
    const { outside, url } = installation.settings;
    const faults: Fault[] = [];
    const agreeing: string[] = [];
    // The embedded database has this machine's clock, so there is nothing to compare.
    for (const [name, readTime] of Object.entries(outside ? { "the database": databaseTime, Auth: authTime } : {})) {
      const lead = await leadOver(installation, () => readTime(installation));
      if (lead === null) continue;
      const by = `${Math.round(Math.abs(lead) / SECOND)} s ${lead > 0 ? "ahead of" : "behind"}`;
      if (Math.abs(lead) <= TOLERANCE) agreeing.push(name);
      else faults.push({ detail: `This machine is ${by} ${name}.`, fix: FIX });
    }
    const isKept = outside || isLoopbackHost(new URL(url).hostname) ? null : await isKeptByNtp();
    if (isKept) agreeing.push("NTP");
    if (isKept === false) faults.push({ detail: "This machine's clock is not kept by NTP.", fix: FIX });
    const pass =
      agreeing.length > 0 ? `It agrees with ${agreeing.join(" and ")}.` : "There is no other to compare it with.";
    return combine(faults, pass);
  },
};
