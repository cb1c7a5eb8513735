export const pages = {
  async "/requests/[id]"(shop) {
    const { headers } = await shop.api("GET /payments");
    await shop.world.app.requestLog.flush();
    return { id: headers.get("x-request-id") };
  },
};
