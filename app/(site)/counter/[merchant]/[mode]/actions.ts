"use server";

import { z } from "zod";
import { typedRupees } from "@/lib/schemas/form-fields";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { ringUp } from "@/server/selling/counter/ring-up";
import { checkSale } from "@/server/selling/counter/view";

export const ringUpAction = memberAction(
  "use_counter",
  z.object({ amount: typedRupees.refine((amount) => amount > 0, "must be more than zero") }),
  async (member, { amount }) => {
    const t = await getLanguage();
    const { id, isQrDown } = await ringUp(member, amount, t("Counter sale"));
    return {
      createdId: id,
      notice: isQrDown ? t("No QR provider answered, so this code opens the checkout.") : undefined,
    };
  },
);

export const checkSaleAction = memberAction("use_counter", byId, async (member, { id }) => {
  const t = await getLanguage();
  const wasAnswered = await checkSale(member, id);
  return { notice: wasAnswered ? t("Checked just now.") : t("The provider did not answer. We keep asking.") };
});
