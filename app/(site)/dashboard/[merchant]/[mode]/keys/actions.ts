"use server";

import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import { byId, memberAction } from "@/server/auth/member-action";
import { createKey, revokeKey } from "@/server/keys/manage";

export const createKeyAction = memberAction(
  "manage_integration",
  z.object({ name: text(100).default("Secret key") }),
  async ({ tenant }, input) => {
    const { key } = await createKey(tenant, input);
    return { reveal: { label: "Copy this key now. It is not shown again.", value: key } };
  },
);

export const revokeKeyAction = memberAction("manage_integration", byId, async ({ tenant }, { id }) => {
  await revokeKey(tenant, id);
  return {};
});
