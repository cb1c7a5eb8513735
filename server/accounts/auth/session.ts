import { isAuthRetryableFetchError } from "@supabase/supabase-js";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { currentApp } from "@/server/platform/app";
import { type AuthClient, createAuthClient } from "./client";

export interface User {
  id: string;
  email: string;
}

export async function requestAuth(): Promise<AuthClient> {
  const jar = await cookies();
  return createAuthClient(currentApp(), {
    getAll: () => jar.getAll(),
    setAll(changed) {
      try {
        for (const { name, value, options } of changed) jar.set(name, value, options);
      } catch {
        // A page may not write cookies. The middleware renews them on the next request.
      }
    },
  });
}

/** Asks Auth rather than trusting the cookie, so that signing out takes effect at once. */
export const currentUser: () => Promise<User | null> = cache(async () => {
  const { data, error } = await (await requestAuth()).getUser();
  if (isAuthRetryableFetchError(error)) throw error;
  return data.user && { id: data.user.id, email: data.user.email ?? "" };
});

export async function requireUser(): Promise<User> {
  return (await currentUser()) ?? redirect("/sign-in");
}
