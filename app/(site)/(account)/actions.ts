"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import type { FormState } from "@/lib/form-state";
import { dashboardPath, ownPath, withNext } from "@/lib/paths";
import { email, exactText } from "@/lib/schemas/fields";
import { businessName } from "@/lib/schemas/merchant";
import { sendPasswordReset, setPassword, signIn, signOut, signUp } from "@/server/accounts/auth/accounts";
import { LINK_SECRET, spendEmailLink } from "@/server/accounts/auth/email-link";
import { hasEmailProof } from "@/server/accounts/auth/email-proof";
import { reauthenticate, reauthentication } from "@/server/accounts/auth/reauthenticate";
import { requireSession, requireUser } from "@/server/accounts/auth/session";
import { createMerchant } from "@/server/accounts/merchants/create";
import { getLanguage } from "@/server/accounts/preferences/language";
import { spendCode } from "@/server/accounts/second-factor/verify";
import { acceptInvitation } from "@/server/accounts/team/invitations";
import {
  mayCreateBusiness,
  maySignUp,
  NEW_BUSINESS_CLOSED,
  SIGN_UP_CLOSED,
} from "@/server/accounts/team/sign-up-policy";
import { currentApp } from "@/server/platform/app";
import { safestMode } from "@/server/platform/config/settings";
import { formAction } from "@/server/platform/http/form";

/** bcrypt reads no further. */
const MAX_PASSWORD_BYTES = 72;
const newPassword = exactText(MAX_PASSWORD_BYTES)
  .min(8)
  .refine((password) => Buffer.byteLength(password) <= MAX_PASSWORD_BYTES, "is too long");
const next = z.string().optional().transform(ownPath);

/** Returns only if no code is owed. Otherwise it asks for one, and `afterwards` comes next. */
async function passSecondFactor(afterwards: string): Promise<void> {
  if ((await requireSession()).needsCode) redirect(withNext("/sign-in/code", afterwards));
}

export const signUpAction = formAction(z.object({ email, password: newPassword, next }), async (input) => {
  if (!(await maySignUp(currentApp(), input.next))) return { error: SIGN_UP_CLOSED };
  if (await signUp(input, input.next)) redirect(input.next);
  const t = await getLanguage();
  return { notice: t("We sent a link to {email}. Open it to finish.", { email: input.email }) };
});

export const signInAction = formAction(z.object({ email, password: exactText(200), next }), async (input) => {
  await signIn(input);
  await passSecondFactor(input.next);
  redirect(input.next);
});

const enterCode = formAction(z.object({ one_time_password: exactText(64), next }), async (input) => {
  const { user, needsCode } = await requireSession();
  if (needsCode) await spendCode(currentApp(), user, input.one_time_password);
  redirect(input.next);
});

export async function enterCodeAction(previous: FormState, form: FormData): Promise<FormState> {
  const state = await enterCode(previous, form);
  // In place of the usual summary, which speaks of saving.
  return state.complaints ? { ...state, error: (await getLanguage())("You are not signed in yet.") } : state;
}

export async function signOutAction(): Promise<void> {
  await signOut();
  redirect("/sign-in");
}

export const forgotPasswordAction = formAction(z.object({ email }), async (input) => {
  await sendPasswordReset(input.email);
  const t = await getLanguage();
  const sent = t("If {email} has an account, a link is on its way.", input);
  if (currentApp().settings.outside) return { notice: sent };
  return { notice: `${sent} ${t("This installation sends no mail: the link is printed in the server's terminal.")}` };
});

const emailLink = z.object({ kind: z.enum(["token_hash", "code"]), secret: z.string().regex(LINK_SECRET) });
const LINK_EXPIRED = "/sign-in?link=expired";

export const startResetAction = formAction(emailLink, async (link) => {
  if (!(await spendEmailLink(link, "recovery"))) redirect(LINK_EXPIRED);
  await passSecondFactor("/reset-password");
  redirect("/reset-password");
});

/** The password that counts is the one given here, by the person who has just proved the address. */
export const confirmEmailAction = formAction(emailLink.extend({ password: newPassword, next }), async (input) => {
  if (!(await spendEmailLink(input, "email"))) redirect(withNext(LINK_EXPIRED, input.next));
  // Auth also takes a reset link for this kind.
  await passSecondFactor("/reset-password");
  // The link is spent, so a password that Auth refuses is asked for again on a page that needs none.
  await setPassword(input.password, { currentPassword: input.password, mayBeSame: true }).catch(() =>
    redirect(withNext("/reset-password?again", input.next)),
  );
  redirect(input.next);
});

export const resetPasswordAction = formAction(
  reauthentication.extend({ password: newPassword, next }),
  async (input) => {
    const user = await requireUser();
    if (!(await hasEmailProof(user.id))) await reauthenticate(user, input);
    await setPassword(input.password, { currentPassword: input.your_password });
    redirect(input.next);
  },
);

export const createBusinessAction = formAction(z.object({ name: businessName }), async ({ name }) => {
  const user = await requireUser();
  const app = currentApp();
  if (!(await mayCreateBusiness(app, user.id))) return { error: NEW_BUSINESS_CLOSED };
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
