"use server";

import { z } from "zod";
import { text } from "@/lib/schemas/fields";
import { ticked, typedRupees } from "@/lib/schemas/form-fields";
import { refundCompletion } from "@/lib/schemas/refund";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { cancelRefund, completeRefund } from "@/server/money/refunds/by-hand";
import { createRefund, recordProviderRefund } from "@/server/money/refunds/create";

const refundForm = byId.extend({
  attempt_id: text(64),
  amount: typedRupees,
  reason: text(500).optional(),
  expectedLeft: z.coerce.number().optional(),
  manual: z.stringbool().optional(),
  /** Whether the form had the box, so that its absence means no. */
  has_reopen: z.stringbool().default(false),
  reopen_invoice: ticked,
});

export const refundAction = memberAction(
  "refund",
  refundForm,
  async ({ tenant }, { id, has_reopen, reopen_invoice, ...input }) => {
    await createRefund(tenant, { payment_id: id, ...input, ...(has_reopen && { reopen_invoice }) });
    const t = await getLanguage();
    return { notice: t("The refund is listed under Refunds.") };
  },
);

export const recordRefundAction = memberAction(
  "refund",
  refundForm.pick({ id: true, attempt_id: true, amount: true }).extend(refundCompletion.partial().shape),
  async ({ tenant }, { id, provider_reference, ...input }) => {
    await recordProviderRefund(tenant, { payment_id: id, ...input }, provider_reference);
    return {};
  },
);

export const completeRefundAction = memberAction(
  "refund",
  byId.extend(refundCompletion.shape),
  async ({ tenant }, { id, provider_reference }) => {
    await completeRefund(tenant, id, provider_reference);
    return {};
  },
);

export const cancelRefundAction = memberAction("refund", byId, async ({ tenant }, { id }) => {
  await cancelRefund(tenant, id);
  return {};
});
