"use server";

import { z } from "zod";
import { DAY, HOUR } from "@/lib/dates";
import type { FormState } from "@/lib/form-state";
import { text } from "@/lib/schemas/fields";
import { typedCount } from "@/lib/schemas/form-fields";
import { keyScopes, signingKeyInput } from "@/lib/schemas/key";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { createKey, revokeKey, rollKey, setSignatureRule } from "@/server/accounts/keys/manage";
import { createSigningKey, deleteSigningKey } from "@/server/accounts/signing/keys";

const signatureRule = z.enum(["optional", "required"]);

function shownOnce(noun: string, value: string): FormState {
  return { reveal: { label: `Copy this ${noun} now. It is not shown again.`, value } };
}

export const createKeyAction = memberAction(
  "manage_integration",
  z.object({
    name: text(100).default("Secret key"),
    scopes: keyScopes.optional(),
    days: typedCount.pipe(z.int().min(1).max(365)).optional(),
    signature: signatureRule.optional(),
  }),
  async (member, { name, scopes, days, signature }) => {
    const settings = { name, scopes, lifeMs: days && days * DAY, requiresSignature: signature === "required" };
    return shownOnce("key", (await createKey(member.tenant, settings, member)).key);
  },
);

export const rollKeyAction = memberAction(
  "manage_integration",
  byId.extend({ overlap_hours: typedCount.pipe(z.int().max(168)) }),
  async (member, { id, overlap_hours }) =>
    shownOnce("new key", (await rollKey(member.tenant, id, overlap_hours * HOUR, member)).key),
);

export const signatureRuleAction = memberAction(
  "manage_integration",
  byId.extend({ signature: signatureRule }),
  async ({ tenant }, { id, signature }) => {
    await setSignatureRule(tenant, id, signature === "required");
    return {};
  },
);

export const revokeKeyAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  await revokeKey(tenant, id);
  return {};
});

export const addSigningKeyAction = memberAction(
  "manage_integration",
  z.object(signingKeyInput.shape),
  async ({ tenant }, input) => {
    const { id, secret } = await createSigningKey(tenant, input);
    return secret
      ? shownOnce("secret", secret)
      : { reveal: { label: "The signing key was added. Its id is:", value: id } };
  },
);

export const deleteSigningKeyAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  await deleteSigningKey(tenant, id);
  return {};
});
