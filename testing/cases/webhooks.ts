import { BUILDERS } from "../roles";

const url = "http://127.0.0.1:9/never-called";

const endpoint = async (shop) => ({ id: (await shop.listen()).endpoint.id });

export async function delivery(shop) {
  await shop.listen();
  await shop.ok(`POST /payments/${(await shop.payment()).id}/cancel`);
  await shop.passTime();
  return { id: (await shop.ok("GET /webhook_deliveries")).data[0].id };
}

export const routes = {
  "POST /webhook_endpoints": async () => ({ body: { url } }),
  "GET /webhook_endpoints": async (shop) => ({ listed: (await endpoint(shop)).id }),
  "GET /webhook_endpoints/{id}": endpoint,
  "PATCH /webhook_endpoints/{id}": async (shop) => ({ ...(await endpoint(shop)), body: { status: "disabled" } }),
  "DELETE /webhook_endpoints/{id}": endpoint,
  "POST /webhook_endpoints/{id}/rotate_secret": endpoint,
  "POST /webhook_endpoints/{id}/test": endpoint,
  "POST /webhook_endpoints/{id}/recover": async (shop) => ({
    ...(await endpoint(shop)),
    body: { since: "2026-01-01" },
  }),
  "GET /webhook_deliveries": async (shop) => ({ listed: (await delivery(shop)).id }),
  "GET /webhook_deliveries/{id}": delivery,
  "POST /webhook_deliveries/{id}/replay": delivery,
};

export const actions = {
  addEndpointAction: { roles: BUILDERS, input: async () => ({ url }) },
  editEndpointAction: { roles: BUILDERS, input: async (shop) => ({ ...(await endpoint(shop)), url }) },
  switchEndpointAction: { roles: BUILDERS, input: async (shop) => ({ ...(await endpoint(shop)), status: "disabled" }) },
  deleteEndpointAction: { roles: BUILDERS, input: endpoint },
  revealSecretAction: { roles: BUILDERS, input: endpoint },
  rotateSecretAction: { roles: BUILDERS, input: endpoint },
  sendTestEventAction: { roles: BUILDERS, input: endpoint },
  recoverAction: { roles: BUILDERS, input: async (shop) => ({ ...(await endpoint(shop)), since: "2026-01-01" }) },
  replayAction: { roles: BUILDERS, input: delivery },
};

export const pages = { "/webhooks/[id]": endpoint, "/deliveries/[id]": delivery };
