import type { AuthError } from "@supabase/supabase-js";
import { headers } from "next/headers";
import { MINUTE } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import { currentApp } from "@/server/platform/app";
import { sha256 } from "@/server/platform/crypto/digest";
import { clientIp } from "@/server/platform/http/client-ip";
import { enforceLimit } from "@/server/platform/http/rate-limit";
import type { AuthClient } from "./client";
import { grantEmailProof, spendEmailProof } from "./email-proof";
import { requestAuth } from "./session";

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
  await enforceLimit(counter, { bucket: `auth-from:${clientIp(await headers())}`, ...MAX_TRIES_PER_IP }, "attempts");
  const account = sha256(email.toLowerCase()).toString("base64url");
  await enforceLimit(counter, { bucket: `${purpose}:${account}`, ...MAX_TRIES_PER_EMAIL }, "attempts");
}

function explain(error: AuthError): Error {
  switch (error.code) {
    case "invalid_credentials":
      return new AppError("unauthorized", "The email or the password is wrong.");
    case "email_not_confirmed":
      return new AppError("unauthorized", "Confirm your email first, with the link that we sent you.");
    case "user_already_exists":
    case "email_exists":
      return invalid("email", "email already has an account. Sign in, or reset the password.");
    case "same_password":
      return invalid("password", "password must differ from the old one.");
    default:
      return error.status && error.status < 500 ? new AppError("invalid_request", error.message) : error;
  }
}

function confirmUrl(next: string): string {
  return `${currentApp().settings.url}/auth/confirm?next=${encodeURIComponent(next)}`;
}

/** Says whether the person is now signed in, which they are not while Auth waits for them to confirm the email. */
export async function signUp({ email, password }: Login, next: string): Promise<boolean> {
  await limitTries("sign-up", email);
  const { data, error } = await (await requestAuth()).signUp({
    email,
    password,
    options: { emailRedirectTo: confirmUrl(next) },
  });
  if (error) throw explain(error);
  return data.session !== null;
}

export async function signIn({ email, password }: Login, auth?: AuthClient): Promise<void> {
  await limitTries("sign-in", email);
  const { error } = await (auth ?? (await requestAuth())).signInWithPassword({ email, password });
  if (error) throw explain(error);
}

export async function signOut(): Promise<void> {
  await (await requestAuth()).signOut({ scope: "local" });
}

export async function sendPasswordReset(email: string): Promise<void> {
  await limitTries("reset", email);
  const { error } = await (await requestAuth()).resetPasswordForEmail(email, {
    redirectTo: confirmUrl("/reset-password"),
  });
  // Auth's own limit applies only to addresses that have an account, so saying so would give that away.
  if (error && error.code !== "over_email_send_rate_limit") throw explain(error);
}

/** Signs in from an email's link: our templates send `token_hash`, and Supabase's own send `code`. */
export async function followEmailLink(query: URLSearchParams): Promise<boolean> {
  const auth = await requestAuth();
  const tokenHash = query.get("token_hash");
  const { data, error } = tokenHash
    ? await auth.verifyOtp({ token_hash: tokenHash, type: query.get("type") === "recovery" ? "recovery" : "email" })
    : await auth.exchangeCodeForSession(query.get("code") ?? "");
  if (data.user) await grantEmailProof(data.user.id);
  return error === null;
}

/** Also signs out everywhere else, since the old password may be known to someone. */
export async function setPassword(password: string): Promise<void> {
  const auth = await requestAuth();
  const { error } = await auth.updateUser({ password });
  if (error) throw explain(error);
  await auth.signOut({ scope: "others" });
  await spendEmailProof();
}
