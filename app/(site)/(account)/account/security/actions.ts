"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { AppError } from "@/lib/errors";
import type { FormAction } from "@/lib/form-state";
import { SECURITY_PATH } from "@/lib/paths";
import { exactText } from "@/lib/schemas/fields";
import { businessesRequiringSecondFactor } from "@/server/accounts/auth/member";
import { newRecoveryCodes } from "@/server/accounts/auth/new-recovery-codes";
import { reauthenticate, reauthentication } from "@/server/accounts/auth/reauthenticate";
import { requireUser, type User } from "@/server/accounts/auth/session";
import { removeSecondFactor } from "@/server/accounts/second-factor/remove";
import { cancelSetup, finishSetup, renewRecoveryCodes, startSetup } from "@/server/accounts/second-factor/setup";
import { type App, currentApp } from "@/server/platform/app";
import { formAction } from "@/server/platform/http/form";

/** Each step ends on the page, which shows the one that is next. */
function step<Input>(
  schema: z.ZodType<Input>,
  work: (app: App, user: User, input: Input) => Promise<void>,
): FormAction {
  return formAction(schema, async (input) => {
    await work(currentApp(), await requireUser(), input);
    redirect(SECURITY_PATH);
  });
}

export const startSetupAction = step(reauthentication, async (app, user, input) => {
  await reauthenticate(user, input);
  await startSetup(app, user);
});

export const cancelSetupAction = step(z.object({}), (app, user) => cancelSetup(app, user.id));

export const finishSetupAction = step(z.object({ one_time_password: exactText(64) }), async (app, user, input) => {
  await newRecoveryCodes.set(user.sessionId, (await finishSetup(app, user, input.one_time_password)).join(" "));
});

export const renewRecoveryCodesAction = step(reauthentication, async (app, user, input) => {
  await reauthenticate(user, input);
  await newRecoveryCodes.set(user.sessionId, (await renewRecoveryCodes(app, user)).join(" "));
});

export const savedRecoveryCodesAction = step(z.object({}), () => newRecoveryCodes.clear());

export const turnOffAction = step(reauthentication, async (app, user, input) => {
  const [business] = await businessesRequiringSecondFactor(user.id);
  if (business) throw new AppError("forbidden", `${business} requires two-step sign-in, so it stays on.`);
  await reauthenticate(user, input);
  await removeSecondFactor(app, user);
});
