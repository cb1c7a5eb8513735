import { BUILDERS } from "../roles";

export const actions = {
  markOrdersAction: {
    roles: BUILDERS,
    async input(shop) {
      const { id } = await shop.ok("POST /payments", { amount: 50_000, shipping_address: "Lakeside, Pokhara" });
      await shop.ok(`POST /sandbox/payments/${id}/pay`);
      return { mark: `packed ${id}`, expected: "new" };
    },
  },
};
