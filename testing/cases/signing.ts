import { BUILDERS } from "../roles";

const signingKey = async (shop) => ({ id: (await shop.ok("POST /signing_keys", {})).id });

export const routes = {
  "POST /signing_keys": async () => ({ body: { name: "Links" } }),
  "GET /signing_keys": async (shop) => ({ listed: (await signingKey(shop)).id }),
  "GET /signing_keys/{id}": signingKey,
  "DELETE /signing_keys/{id}": signingKey,
};

export const actions = {
  addSigningKeyAction: { roles: BUILDERS, input: async () => ({}) },
  deleteSigningKeyAction: { roles: BUILDERS, input: signingKey },
};
