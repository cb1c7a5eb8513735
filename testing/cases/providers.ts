import { MANAGERS } from "../roles";
import { PASSWORD } from "../shop";

async function connected(shop) {
  await shop.connect("esewa");
  return { provider: "esewa", your_password: PASSWORD };
}

export const actions = {
  saveCredentialsAction: {
    roles: MANAGERS,
    input: async () => ({
      provider: "esewa",
      product_code: "NP-ES-SHOP",
      secret_key: "s3cret",
      your_password: PASSWORD,
    }),
  },
  useSimulatorAction: { roles: MANAGERS, modes: ["test"], input: connected },
  switchProviderAction: { roles: MANAGERS, input: async () => ({ provider: "esewa", to: "off" }) },
  testConnectionAction: { roles: MANAGERS, input: connected },
  deleteCredentialsAction: { roles: MANAGERS, input: connected },
};
