"use server";

import { z } from "zod";
import { MINUTE } from "@/lib/dates";
import { AppError, invalid } from "@/lib/errors";
import type { Member } from "@/server/accounts/auth/member";
import { memberAction } from "@/server/accounts/auth/member-action";
import { type Reauthentication, reauthenticate, reauthentication } from "@/server/accounts/auth/reauthenticate";
import { byProvider } from "@/server/accounts/credentials/by-provider";
import { testConnection } from "@/server/accounts/credentials/refusals";
import { deleteCredentials, retireCredentials, saveCredentials } from "@/server/accounts/credentials/save";
import { switchProvider } from "@/server/accounts/credentials/switch";
import { getLanguage } from "@/server/accounts/preferences/language";
import { enforceLimit } from "@/server/platform/http/rate-limit";

const MAX_FILE_BYTES = 64 * 1024;
const confirmed = byProvider.extend(reauthentication.shape);

/** Whoever finds a signed-in browser must not be able to redirect the money. */
async function confirmIfLive({ tenant, user }: Member, proof: Reauthentication): Promise<void> {
  if (tenant.mode === "live") await reauthenticate(user, proof);
}

async function asText(name: string, value: unknown): Promise<unknown> {
  if (!(value instanceof File)) return value;
  if (value.size > MAX_FILE_BYTES) throw invalid(name, `${name} is larger than 64 KiB, which no certificate file is.`);
  return Buffer.from(await value.arrayBuffer()).toString("base64");
}

export const saveCredentialsAction = memberAction(
  "manage_credentials",
  confirmed.loose(),
  async (member, { provider, ...form }) => {
    // Opening a certificate file takes real work.
    await enforceLimit(
      member.tenant,
      { bucket: `credentials:${member.merchantId}`, max: 20, windowMs: MINUTE },
      "saves",
    );
    const input: Record<string, unknown> = {};
    for (const name of Object.keys(provider.credentialFields.shape)) input[name] = await asText(name, form[name]);
    // A code works once, so a slip in another field must be found before it is spent.
    provider.readCredentials(input);
    await confirmIfLive(member, form);
    await saveCredentials(member.tenant, provider, input);
    return { notice: (await getLanguage())("Saved. New payments use these credentials.") };
  },
);

export const useSimulatorAction = memberAction("manage_credentials", byProvider, async ({ tenant }, { provider }) => {
  if (tenant.mode !== "test") throw new AppError("forbidden", "Only test mode can use the simulator.");
  await retireCredentials(tenant, provider);
  return {};
});

export const deleteCredentialsAction = memberAction(
  "manage_credentials",
  confirmed,
  async (member, { provider, ...form }) => {
    await confirmIfLive(member, form);
    await deleteCredentials(member.tenant, provider);
    return {};
  },
);

export const switchProviderAction = memberAction(
  "manage_credentials",
  byProvider.extend({ to: z.enum(["on", "off"]) }),
  async ({ tenant }, { provider, to }) => {
    await switchProvider(tenant, provider, to);
    return {};
  },
);

export const testConnectionAction = memberAction("manage_credentials", byProvider, async ({ tenant }, { provider }) => {
  return { notice: (await getLanguage()).error(await testConnection(tenant, provider)) };
});
