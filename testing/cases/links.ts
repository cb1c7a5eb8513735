import { BUILDERS } from "../roles";

const link = async (shop) => ({ id: (await shop.ok("POST /payment_links", { name: "Tea", amount: 50_000 })).id });

export const routes = {
  "POST /payment_links": async () => ({
    body: { name: "Tea", amount: 50_000, vat: true, stock: 5, collect: ["phone"], expires_at: "2040-01-01" },
  }),
  "GET /payment_links": async (shop) => ({ listed: (await link(shop)).id }),
  "GET /payment_links/{id}": link,
  "PATCH /payment_links/{id}": async (shop) => ({ ...(await link(shop)), body: { active: false } }),
};

export const actions = {
  createLinkAction: { roles: BUILDERS, input: async () => ({ name: "Tea", amount: "500", stock: "१०" }) },
  editLinkAction: { roles: BUILDERS, input: async (shop) => ({ ...(await link(shop)), name: "Coffee" }) },
  switchLinkAction: { roles: BUILDERS, input: async (shop) => ({ ...(await link(shop)), active: "false" }) },
};

export const pages = { "/links/[id]": link, "/links/[id]/edit": link };
