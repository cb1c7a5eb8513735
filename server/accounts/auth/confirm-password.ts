import { AppError, invalid } from "@/lib/errors";
import { currentApp } from "@/server/platform/app";
import { signIn } from "./accounts";
import { createAuthClient } from "./client";
import type { User } from "./session";

/** Asks a signed-in person for their password again. It counts towards the limit on sign-in attempts. */
export async function confirmPassword({ email }: User, password: string | undefined): Promise<void> {
  if (!password) throw invalid("your_password", "your_password is required.");
  // A client with no cookies, so that the person's own sign-in is left as it is.
  const jar = new Map<string, string>();
  const auth = createAuthClient(currentApp(), {
    getAll: () => [...jar].map(([name, value]) => ({ name, value })),
    setAll(cookies) {
      for (const { name, value } of cookies) jar.set(name, value);
    },
  });
  await signIn({ email, password }, auth).catch((error: unknown) => {
    throw error instanceof AppError && error.code === "unauthorized"
      ? invalid("your_password", "your_password is wrong.")
      : error;
  });
  await auth.signOut({ scope: "local" });
}
