"use server";

import { z } from "zod";
import { memberAction } from "@/server/auth/member-action";
import { byProvider } from "@/server/credentials/by-provider";
import { deleteCredentials, retireCredentials, saveCredentials } from "@/server/credentials/save";

export const saveCredentialsAction = memberAction(
  "manage_credentials",
  byProvider.loose(),
  async ({ tenant }, { provider, ...fields }) => {
    const known = Object.entries(fields).filter(([name]) => name in provider.credentialFields.shape);
    await saveCredentials(tenant, provider, Object.fromEntries(known));
    return { notice: "Saved. New payments use these credentials." };
  },
);

export const useSimulatorAction = memberAction(
  "manage_credentials",
  byProvider.extend({ mode: z.literal("test") }),
  async ({ tenant }, { provider }) => {
    await retireCredentials(tenant, provider);
    return {};
  },
);

export const deleteCredentialsAction = memberAction(
  "manage_credentials",
  byProvider,
  async ({ tenant }, { provider }) => {
    await deleteCredentials(tenant, provider);
    return {};
  },
);
