"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath, ownPath } from "@/lib/paths";
import { email, exactText } from "@/lib/schemas/fields";
import { businessName } from "@/lib/schemas/merchant";
import { sendPasswordReset, setPassword, signIn, signOut, signUp } from "@/server/accounts/auth/accounts";
import { confirmPassword } from "@/server/accounts/auth/confirm-password";
import { hasEmailProof } from "@/server/accounts/auth/email-proof";
import { requireUser } from "@/server/accounts/auth/session";
import { createMerchant } from "@/server/accounts/merchants/create";
import { acceptInvitation } from "@/server/accounts/team/invitations";
import { currentApp } from "@/server/platform/app";
import { safestMode } from "@/server/platform/config/settings";
import { formAction } from "@/server/platform/http/form";

/** bcrypt reads no further. */
const MAX_PASSWORD_BYTES = 72;
const newPassword = exactText(MAX_PASSWORD_BYTES)
  .min(8)
  .refine((password) => Buffer.byteLength(password) <= MAX_PASSWORD_BYTES, "is too long");
const next = z.string().optional().transform(ownPath);

export const signUpAction = formAction(z.object({ email, password: newPassword, next }), async (input) => {
  if (await signUp(input, input.next)) redirect(input.next);
  return { notice: `We sent a link to ${input.email}. Open it to finish.` };
});

export const signInAction = formAction(z.object({ email, password: exactText(200), next }), async (input) => {
  await signIn(input);
  redirect(input.next);
});

export async function signOutAction(): Promise<void> {
  await signOut();
  redirect("/sign-in");
}

export const forgotPasswordAction = formAction(z.object({ email }), async (input) => {
  await sendPasswordReset(input.email);
  const where = currentApp().settings.outside
    ? ""
    : " This installation sends no mail: the link is printed in the server's terminal.";
  return { notice: `If ${input.email} has an account, a link is on its way.${where}` };
});

const passwordForm = z.object({ password: newPassword, your_password: exactText(200).optional() });

export const resetPasswordAction = formAction(passwordForm, async ({ password, your_password }) => {
  const user = await requireUser();
  if (!(await hasEmailProof(user.id))) await confirmPassword(user, your_password);
  await setPassword(password);
  redirect("/dashboard");
});

export const createBusinessAction = formAction(z.object({ name: businessName }), async ({ name }) => {
  const user = await requireUser();
  const app = currentApp();
  redirect(dashboardPath({ merchantId: await createMerchant(app, name, user.id), mode: safestMode(app.settings) }));
});

export const acceptInvitationAction = formAction(z.object({ token: exactText(64) }), async ({ token }) => {
  const app = currentApp();
  redirect(
    dashboardPath({
      merchantId: await acceptInvitation(app, await requireUser(), token),
      mode: safestMode(app.settings),
    }),
  );
});
