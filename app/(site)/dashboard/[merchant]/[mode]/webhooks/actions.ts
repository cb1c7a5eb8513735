"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import type { FormState } from "@/lib/form-state";
import { dashboardPath } from "@/lib/paths";
import { recoveryInput, webhookEndpointInput } from "@/lib/schemas/webhook";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import {
  createEndpoint,
  deleteEndpoint,
  revealSecret,
  rotateSecret,
  updateEndpoint,
} from "@/server/notices/webhooks/endpoints";
import { recoverFailures, replayDelivery, sendTestEvent } from "@/server/notices/webhooks/resend";

function showSecret(value: string): FormState {
  return { reveal: { label: "The signing secret. Your server checks each webhook with it.", value } };
}

export const addEndpointAction = memberAction(
  "manage_integration",
  webhookEndpointInput.strip(),
  async ({ tenant }, input) => showSecret((await createEndpoint(tenant, input)).secret),
);

export const editEndpointAction = memberAction(
  "manage_integration",
  byId.extend(webhookEndpointInput.shape),
  async ({ tenant }, { id, url, events }) => {
    await updateEndpoint(tenant, id, { url, events: events ?? null });
    return { notice: "Saved." };
  },
);

export const switchEndpointAction = memberAction(
  "manage_integration",
  byId.extend({ status: z.enum(["enabled", "disabled"]) }),
  async ({ tenant }, { id, status }) => {
    await updateEndpoint(tenant, id, { status });
    return {};
  },
);

export const deleteEndpointAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  await deleteEndpoint(tenant, id);
  redirect(dashboardPath(tenant, "/webhooks"));
});

export const revealSecretAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) =>
  showSecret(await revealSecret(tenant, id)),
);

export const rotateSecretAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) =>
  showSecret((await rotateSecret(tenant, id)).secret),
);

export const replayAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  await replayDelivery(tenant, id);
  return { notice: "Queued to be sent again." };
});

export const sendTestEventAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  redirect(dashboardPath(tenant, `/deliveries/${(await sendTestEvent(tenant, id)).id}`));
});

export const recoverAction = memberAction(
  "manage_integration",
  byId.extend(recoveryInput.shape),
  async ({ tenant }, { id, since }) => {
    const queued = await recoverFailures(tenant, id, since);
    return { notice: queued === 0 ? "Nothing has failed since then." : `Queued to be sent again: ${queued}.` };
  },
);
