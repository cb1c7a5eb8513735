"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { email, phone, returnUrl, text } from "@/lib/schemas/fields";
import { typedCount, typedRupees } from "@/lib/schemas/form-fields";
import { shippingAddress } from "@/lib/schemas/order";
import { acceptInput, paymentInput, resolutionInput, reviewInput } from "@/lib/schemas/payment";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { changePayment } from "@/server/money/payments/change";
import { createPayment } from "@/server/money/payments/create";
import { acceptPayment, markReviewed, resolvePayment, undoPayment } from "@/server/money/payments/decide";
import { syncPayment } from "@/server/money/payments/sync";

const paymentForm = z.object({
  amount: typedRupees,
  tax_amount: typedRupees.optional(),
  service_charge: typedRupees.optional(),
  delivery_charge: typedRupees.optional(),
  description: text(500).optional(),
  reference: text(200).optional(),
  name: text(200).optional(),
  email: email.optional(),
  phone: phone.optional(),
  shipping_address: shippingAddress.optional(),
  return_url: returnUrl.optional(),
  expires_in: typedCount.pipe(paymentInput.shape.expires_in.unwrap().unwrap()).optional(),
});

export const createPaymentAction = memberAction(
  "manage_payments",
  paymentForm,
  async ({ tenant }, { name, email, phone, ...input }) => {
    const payment = await createPayment(tenant, { ...input, customer: { name, email, phone } });
    redirect(dashboardPath(tenant, `/payments/${payment.id}`));
  },
);

export const recheckAction = memberAction("manage_payments", byId, async ({ tenant }, { id }) => {
  const t = await getLanguage();
  const answers = (await syncPayment(tenant, id)).map(({ answer }) => answer.word ?? t("No answer"));
  return {
    notice:
      answers.length > 0
        ? t("The provider says: {answers}.", { answers: answers.join(", ") })
        : t("Nobody has tried to pay yet."),
  };
});

export const cancelPaymentAction = memberAction("manage_payments", byId, async ({ tenant }, { id }) => {
  await changePayment(tenant, id, { type: "cancel" });
  return {};
});

export const markReviewedAction = memberAction(
  "manage_payments",
  byId.extend(reviewInput.shape),
  async ({ tenant }, { id, refund_id }) => {
    await markReviewed(tenant, id, refund_id);
    return {};
  },
);

export const acceptAction = memberAction(
  "manage_payments",
  byId.extend(acceptInput.shape),
  async ({ tenant }, { id, attempt_id }) => {
    await acceptPayment(tenant, id, attempt_id);
    return {};
  },
);

export const resolveAction = memberAction(
  "manage_payments",
  byId.extend(resolutionInput.shape),
  async ({ tenant }, { id, ...resolution }) => {
    await resolvePayment(tenant, id, resolution);
    return {};
  },
);

export const undoPaymentAction = memberAction("refund", byId, async ({ tenant }, { id }) => {
  await undoPayment(tenant, id);
  return {};
});
