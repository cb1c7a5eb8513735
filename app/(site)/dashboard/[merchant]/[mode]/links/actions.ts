"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { linkEditForm, linkForm } from "@/lib/schemas/link-form";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { updateLink } from "@/server/selling/links/manage";
import { saveLinkForm } from "@/server/selling/links/save-form";

export const createLinkAction = memberAction("manage_payments", linkForm, async ({ tenant }, form) => {
  redirect(dashboardPath(tenant, `/links/${await saveLinkForm(tenant, form)}`));
});

export const editLinkAction = memberAction("manage_payments", linkEditForm, async ({ tenant }, form) => {
  redirect(dashboardPath(tenant, `/links/${await saveLinkForm(tenant, form, form.id)}`));
});

export const switchLinkAction = memberAction(
  "manage_payments",
  byId.extend({ active: z.stringbool() }),
  async ({ tenant }, { id, active }) => {
    await updateLink(tenant, id, { active });
    return {};
  },
);
