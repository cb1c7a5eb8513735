"use server";

import { z } from "zod";
import { profileInput } from "@/lib/schemas/merchant";
import { memberAction } from "@/server/accounts/auth/member-action";
import { saveLogo } from "@/server/accounts/merchants/logo";
import { saveProfile } from "@/server/accounts/merchants/profile";
import { getLanguage } from "@/server/accounts/preferences/language";

export const saveProfileAction = memberAction("manage_business", profileInput, async ({ tenant }, profile) => {
  await saveProfile(tenant, profile);
  return { notice: (await getLanguage())("Saved.") };
});

export const saveLogoAction = memberAction(
  "manage_business",
  z.object({ logo: z.file() }),
  async ({ tenant }, { logo }) => {
    await saveLogo(tenant, logo);
    return { notice: (await getLanguage())("Saved.") };
  },
);

export const removeLogoAction = memberAction("manage_business", z.object({}), async ({ tenant }) => {
  await saveLogo(tenant, null);
  return {};
});
