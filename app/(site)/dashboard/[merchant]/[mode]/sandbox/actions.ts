"use server";

import { z } from "zod";
import { formatDateTime } from "@/lib/dates";
import { typedCount } from "@/lib/schemas/form-fields";
import { advanceInput } from "@/lib/schemas/sandbox";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { advanceClock } from "@/server/testmode/sandbox/clock";
import { decideHold } from "@/server/testmode/sandbox/holds";
import { resetSandbox } from "@/server/testmode/sandbox/reset";
import { reverseAtProvider } from "@/server/testmode/sandbox/reverse";

const advanceForm = z.object({ seconds: typedCount.pipe(advanceInput.shape.seconds) });

export const advanceClockAction = memberAction("manage_integration", advanceForm, async ({ tenant }, { seconds }) => {
  const { now } = await advanceClock(tenant, seconds);
  return { notice: `It is now ${formatDateTime(now)} in test mode, and all that fell due has run.` };
});

export const resetSandboxAction = memberAction("manage_integration", z.object({}), async ({ tenant }) => {
  await resetSandbox(tenant);
  return { notice: "Test mode is empty again." };
});

export const decideHoldAction = memberAction(
  "manage_payments",
  byId.extend({ decision: z.enum(["release", "reject"]) }),
  async ({ tenant }, { id, decision }) => {
    await decideHold(tenant, id, decision);
    return {};
  },
);

export const reverseAction = memberAction("manage_payments", byId, async ({ tenant }, { id }) => {
  await reverseAtProvider(tenant, id, "full");
  return {};
});
