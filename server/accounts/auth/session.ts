import { decodeJwt } from "jose";
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { withNext } from "@/lib/paths";
import { secondFactorStatus } from "@/server/accounts/second-factor/queries";
import { currentApp } from "@/server/platform/app";
import { clientNetwork } from "@/server/platform/http/client-ip";
import { type AuthClient, type ClientOptions, createAuthClient } from "./client";
import { AuthUnavailable, isTransient, logForOperator } from "./errors";
import { PAGE_PATH_HEADER } from "./page-path";
import { expiresWithin, readSessionCookie, type StoredSession } from "./session-cookie";

export interface User {
  id: string;
  email: string;
  sessionId: string;
  hasSecondFactor: boolean;
}

/** Someone whom Auth knows, by a password or an email's link. */
interface Session {
  user: User;
  /** They have a second factor, and have not given it in this session. */
  needsCode: boolean;
}

export async function requestAuth(options?: Pick<ClientOptions, "withSession">): Promise<AuthClient> {
  const jar = await cookies();
  return createAuthClient(
    currentApp(),
    {
      getAll: () => jar.getAll(),
      setAll(changed) {
        try {
          for (const { name, value, options } of changed) jar.set(name, value, options);
        } catch {
          // A page may not write cookies. The middleware renews them on the next request.
        }
      },
    },
    { ...options, client: clientNetwork(await headers()) },
  );
}

export async function storedSession(): Promise<StoredSession | null> {
  return readSessionCookie(currentApp().settings, (await cookies()).getAll());
}

/** Asks Auth rather than trusting the cookie, so that signing out takes effect at once. */
const readSession: () => Promise<Session | null> = cache(async () => {
  const stored = await storedSession();
  if (!stored) return null;
  // Had Auth answered the middleware, this cookie would be renewed or gone.
  if (expiresWithin(stored, 0)) throw new AuthUnavailable();
  const { data, error } = await (await requestAuth()).getUser(stored.access_token);
  if (error && isTransient(error)) {
    logForOperator(error);
    throw new AuthUnavailable();
  }
  if (!data.user) return null;
  const { id, email = "" } = data.user;
  const { session_id: sessionId } = decodeJwt(stored.access_token);
  if (typeof sessionId !== "string") return null;
  const status = await secondFactorStatus(currentApp(), { id, sessionId });
  return { user: { id, email, sessionId, hasSecondFactor: status !== "none" }, needsCode: status === "not_given" };
});

async function pagePath(): Promise<string | undefined> {
  return (await headers()).get(PAGE_PATH_HEADER) ?? undefined;
}

/** While Auth is away, a page gives way to one that says so. A form gets the error, and keeps what was typed. */
async function currentSession(): Promise<Session | null> {
  return readSession().catch(async (error: unknown) => {
    const page = error instanceof AuthUnavailable && (await pagePath());
    if (page) redirect(withNext("/sign-in/unavailable", page));
    throw error;
  });
}

/** Only for the step that asks for the code. Everything else wants `requireUser`. */
export async function requireSession(): Promise<Session> {
  return (await currentSession()) ?? redirect("/sign-in");
}

/** Null also for someone who has yet to give their second factor. */
export async function currentUser(): Promise<User | null> {
  const session = await currentSession();
  return session && !session.needsCode ? session.user : null;
}

export async function requireUser(): Promise<User> {
  const { user, needsCode } = await requireSession();
  return needsCode ? redirect(withNext("/sign-in/code", await pagePath())) : user;
}
