import { BUILDERS } from "../roles";

export const actions = {
  createKeyAction: { roles: BUILDERS, input: async () => ({ name: "Website" }) },
  revokeKeyAction: { roles: BUILDERS, input: async (shop) => ({ id: shop.keyId }) },
};
