import { updateOwn } from "@/server/platform/db/scoped";
import { BUILDERS } from "../roles";

const roles = [...BUILDERS, "cashier"];

/** A sale of whoever joined the shop first. */
async function sale(shop) {
  const { id } = await shop.payment();
  const tenant = await shop.tenant();
  const member = await tenant.db
    .selectFrom("members")
    .select("user_id")
    .where("merchant_id", "=", shop.merchantId)
    .executeTakeFirst();
  await updateOwn(tenant, "payments")
    .set({ cashier_id: member?.user_id ?? crypto.randomUUID() })
    .where("id", "=", id)
    .execute();
  return { id };
}

export const actions = {
  ringUpAction: { roles, input: async () => ({ amount: "1,200" }) },
  checkSaleAction: { roles, input: sale },
};
