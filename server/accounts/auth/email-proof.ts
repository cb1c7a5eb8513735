// Following an email's link proves the mailbox. For a short while, that stands in for the old password.
import { cookies } from "next/headers";
import { MINUTE, SECOND } from "@/lib/dates";
import { currentApp } from "@/server/platform/app";

const COOKIE = "bhuktani-email-proof";
const LIFE = 15 * MINUTE;

const rowOf = (userId: string) => ({ table: "private.email_proof", id: userId }) as const;

export async function grantEmailProof(userId: string): Promise<void> {
  const { vault, clock, settings } = currentApp();
  const sealed = vault.seal(rowOf(userId), String(clock.now().getTime() + LIFE));
  (await cookies()).set(COOKIE, sealed, {
    httpOnly: true,
    sameSite: "lax",
    secure: settings.url.startsWith("https:"),
    maxAge: LIFE / SECOND,
  });
}

export async function hasEmailProof(userId: string): Promise<boolean> {
  const { vault, clock } = currentApp();
  const sealed = (await cookies()).getAll().find(({ name }) => name === COOKIE)?.value ?? "";
  try {
    return Number(vault.open(rowOf(userId), sealed)) > clock.now().getTime();
  } catch {
    return false;
  }
}

export async function spendEmailProof(): Promise<void> {
  (await cookies()).set(COOKIE, "", { maxAge: 0 });
}
