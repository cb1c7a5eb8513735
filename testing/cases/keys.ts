import { createKey } from "@/server/accounts/keys/manage";
import { BUILDERS } from "../roles";

const narrowKey = async (shop) =>
  (await createKey(await shop.tenant(), { name: "Till", scopes: ["payments:write"] })).id;

export const actions = {
  createKeyAction: { roles: BUILDERS, input: async () => ({ name: "Website" }) },
  rollKeyAction: { roles: BUILDERS, input: async (shop) => ({ id: await narrowKey(shop), overlap_hours: "24" }) },
  signatureRuleAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId, signature: "required" }) },
  revokeKeyAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId }) },
};
