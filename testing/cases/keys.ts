import { BUILDERS } from "../roles";

export const actions = {
  createKeyAction: { roles: BUILDERS, input: async () => ({ name: "Website" }) },
  rollKeyAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId, overlap_hours: "24" }) },
  signatureRuleAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId, signature: "required" }) },
  revokeKeyAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId }) },
};
