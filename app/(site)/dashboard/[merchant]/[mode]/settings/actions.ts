"use server";

import { z } from "zod";
import { businessName } from "@/lib/schemas/merchant";
import { memberAction } from "@/server/auth/member-action";
import { renameMerchant } from "@/server/merchants/profile";

export const renameAction = memberAction(
  "manage_business",
  z.object({ name: businessName }),
  async ({ tenant }, { name }) => {
    await renameMerchant(tenant, name);
    return { notice: "Saved." };
  },
);
