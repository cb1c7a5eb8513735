import { headers } from "next/headers";
import { MINUTE } from "@/lib/dates";
import { currentApp } from "@/server/platform/app";
import { sha256 } from "@/server/platform/crypto/digest";
import { clientNetwork } from "@/server/platform/http/client-ip";
import { enforceLimit } from "@/server/platform/http/rate-limit";
import type { AuthClient } from "./client";
import { confirmUrl } from "./email-link";
import { spendEmailProof } from "./email-proof";
import { explain, logForOperator } from "./errors";
import { requestAuth, storedSession } from "./session";
import { dropUnprovenPassword } from "./users";

interface Login {
  email: string;
  password: string;
}

// Auth sees every request come from this server, so the limits that tell callers apart have to be ours.
const MAX_TRIES_PER_EMAIL = { max: 10, windowMs: 5 * MINUTE };
const MAX_TRIES_PER_IP = { max: 100, windowMs: 5 * MINUTE };

async function limitTries(purpose: string, email: string): Promise<void> {
  const app = currentApp();
  const counter = { app, db: app.db };
  await enforceLimit(
    counter,
    { bucket: `auth-from:${clientNetwork(await headers())}`, ...MAX_TRIES_PER_IP },
    "attempts",
  );
  const account = sha256(email.toLowerCase()).toString("base64url");
  await enforceLimit(counter, { bucket: `${purpose}:${account}`, ...MAX_TRIES_PER_EMAIL }, "attempts");
}

/** Says whether the person is now signed in, which they are not while Auth waits for them to confirm the email. */
export async function signUp({ email, password }: Login, next: string): Promise<boolean> {
  await limitTries("sign-up", email);
  // Supabase's own template confirms the address before any page of ours opens.
  await dropUnprovenPassword(currentApp(), { email });
  const { data, error } = await (await requestAuth()).signUp({
    email,
    password,
    options: { emailRedirectTo: confirmUrl(next) },
  });
  if (error) throw explain(error);
  return data.session !== null;
}

/** Answers the new session's access token. */
export async function signIn({ email, password }: Login, auth?: AuthClient): Promise<string> {
  await limitTries("sign-in", email);
  const { data, error } = await (auth ?? (await requestAuth())).signInWithPassword({ email, password });
  if (error) throw explain(error);
  return data.session.access_token;
}

/** This browser is signed out even while Auth is away. */
export async function signOut(): Promise<void> {
  const [auth, session] = [await requestAuth(), await storedSession()];
  if (session) await auth.admin.signOut(session.access_token, "local");
  await auth.signOut({ scope: "local" });
}

export async function sendPasswordReset(email: string): Promise<void> {
  await limitTries("reset", email);
  const { error } = await (await requestAuth()).resetPasswordForEmail(email, {
    redirectTo: confirmUrl("/reset-password"),
  });
  // Auth's limits on email apply only to addresses that have an account, so saying so would give that away.
  if (error?.code === "over_email_send_rate_limit") logForOperator(error);
  else if (error) throw explain(error);
}

/**
 * Also signs out everywhere else, since the old password may be known to someone. A project can require
 * `currentPassword`, unless the session began with an email's link.
 */
export async function setPassword(
  password: string,
  { currentPassword, mayBeSame }: { currentPassword?: string; mayBeSame?: boolean },
): Promise<void> {
  const auth = await requestAuth({ withSession: true });
  const { error } = await auth.updateUser({ password, current_password: currentPassword });
  if (error && !(mayBeSame && error.code === "same_password")) throw explain(error);
  await auth.signOut({ scope: "others" });
  await spendEmailProof();
}
