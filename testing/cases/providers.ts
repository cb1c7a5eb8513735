import { MANAGERS } from "../roles";

async function connected(shop) {
  await shop.connect("esewa");
  return { provider: "esewa" };
}

export const actions = {
  saveCredentialsAction: {
    roles: MANAGERS,
    input: async () => ({ provider: "esewa", product_code: "NP-ES-SHOP", secret_key: "s3cret" }),
  },
  useSimulatorAction: { roles: MANAGERS, modes: ["test"], input: connected },
  deleteCredentialsAction: { roles: MANAGERS, input: connected },
};
