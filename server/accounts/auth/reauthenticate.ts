import { headers } from "next/headers";
import { z } from "zod";
import { AppError, invalid } from "@/lib/errors";
import { exactText } from "@/lib/schemas/fields";
import { spendCode } from "@/server/accounts/second-factor/verify";
import { currentApp } from "@/server/platform/app";
import { clientNetwork } from "@/server/platform/http/client-ip";
import { signIn } from "./accounts";
import { createAuthClient } from "./client";
import type { User } from "./session";

/** The fields of `PasswordAgain`. */
export const reauthentication = z.object({
  your_password: exactText(200).optional(),
  one_time_password: exactText(64).optional(),
});
export type Reauthentication = z.infer<typeof reauthentication>;

async function checkPassword(email: string, password: string): Promise<void> {
  // A client with no cookies, so that the person's own session is left as it is.
  const noCookies = { getAll: () => [], setAll: () => {} };
  const auth = createAuthClient(currentApp(), noCookies, { client: clientNetwork(await headers()) });
  const token = await signIn({ email, password }, auth).catch((error: unknown) => {
    throw error instanceof AppError && error.code === "unauthorized"
      ? invalid("your_password", "your_password is wrong.")
      : error;
  });
  await auth.admin.signOut(token, "local");
}

/** Asks a signed-in person again for their password, and their second factor if they have one. Both count as tries. */
export async function reauthenticate(
  user: User,
  { your_password, one_time_password }: Reauthentication,
): Promise<void> {
  if (!your_password) throw invalid("your_password", "your_password is required.");
  // The password first, so that a slip in it uses up no code.
  await checkPassword(user.email, your_password);
  if (user.hasSecondFactor) await spendCode(currentApp(), user, one_time_password);
}
