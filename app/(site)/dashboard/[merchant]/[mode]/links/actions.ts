"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { kathmanduDay } from "@/lib/dates";
import { dashboardPath } from "@/lib/paths";
import { rangeEnd, typedCount, typedRupees } from "@/lib/schemas/fields";
import { type LinkInput, linkInput } from "@/lib/schemas/link";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { createLink, updateLink } from "@/server/selling/links/manage";
import { loadLink } from "@/server/selling/links/queries";

const { name, description, max_quantity, stock, collect } = linkInput.shape;

// An empty field clears its value, so each is null rather than absent.
const linkForm = z.object({
  name,
  description: description.default(null),
  amount: typedRupees.nullable().default(null),
  min_amount: typedRupees.nullable().default(null),
  max_amount: typedRupees.nullable().default(null),
  vat: z.enum(["none", "added", "included"]).default("none"),
  max_quantity: typedCount.pipe(max_quantity.unwrap()).default(1),
  stock: typedCount.pipe(stock.unwrap().unwrap()).nullable().default(null),
  collect: collect.default([]),
  expires_at: rangeEnd("to").nullable().default(null),
});

function inputOf({ vat, ...fields }: z.infer<typeof linkForm>): LinkInput {
  return { ...fields, vat: vat !== "none", vat_included: vat === "included" };
}

export const createLinkAction = memberAction("manage_payments", linkForm, async ({ tenant }, form) => {
  redirect(dashboardPath(tenant, `/links/${(await createLink(tenant, inputOf(form))).id}`));
});

export const editLinkAction = memberAction(
  "manage_payments",
  linkForm.extend(byId.shape),
  async ({ tenant }, { id, ...form }) => {
    // The form shows only the day, so a time within it that was set through the API is left as it is.
    const { expires_at: before } = await loadLink(tenant, id);
    const isSameDay = before && form.expires_at && kathmanduDay(before) === kathmanduDay(form.expires_at);
    await updateLink(tenant, id, inputOf({ ...form, expires_at: isSameDay ? before : form.expires_at }));
    return { notice: "Saved." };
  },
);

export const switchLinkAction = memberAction(
  "manage_payments",
  byId.extend({ active: z.stringbool() }),
  async ({ tenant }, { id, active }) => {
    await updateLink(tenant, id, { active });
    return {};
  },
);
