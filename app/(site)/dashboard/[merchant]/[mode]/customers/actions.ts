"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { dashboardPath } from "@/lib/paths";
import { customerForm, recordingForm } from "@/lib/schemas/billing-forms";
import { recordQuery } from "@/lib/schemas/billing-pages";
import { byId, memberAction } from "@/server/accounts/auth/member-action";
import { getLanguage } from "@/server/accounts/preferences/language";
import { customerIdOf } from "@/server/selling/billing/account";
import { recordPayment } from "@/server/selling/billing/collect";
import { changeCustomer, createCustomer, replacePortalUrl } from "@/server/selling/customers/manage";

export const createCustomerAction = memberAction("manage_billing", customerForm, async ({ tenant }, input) => {
  const { id } = await createCustomer(tenant, input);
  redirect(dashboardPath(tenant, `/customers/${id}`));
});

export const changeCustomerAction = memberAction(
  "manage_billing",
  byId.extend(customerForm.shape),
  async ({ tenant }, { id, ...change }) => {
    await changeCustomer(tenant, id, change);
    redirect(dashboardPath(tenant, `/customers/${id}`));
  },
);

export const archiveCustomerAction = memberAction(
  "manage_billing",
  byId.extend({ archived: z.stringbool() }),
  async ({ tenant }, { id, archived }) => {
    await changeCustomer(tenant, id, { archived });
    return {};
  },
);

export const replacePortalAction = memberAction("manage_billing", byId, async ({ tenant }, { id }) => {
  await replacePortalUrl(tenant, id);
  return { notice: (await getLanguage())("The old link no longer works. Share the new one.") };
});

export const recordPaymentAction = memberAction(
  "manage_billing",
  byId.extend({ ...recordingForm.shape, against: z.enum(["customer", "invoice"]), dues: recordQuery.shape.dues }),
  async ({ tenant }, { id, against, dues, once, ...recording }) => {
    const target =
      against === "invoice"
        ? { customerId: await customerIdOf(tenant, "invoice", id), invoiceId: id }
        : { customerId: id, invoiceId: null };
    const payment = await recordPayment(tenant, target, recording, once);
    const page = dues ? `/dues?${new URLSearchParams(dues)}&` : `/${against}s/${id}?`;
    redirect(dashboardPath(tenant, `${page}recorded=${payment.id}`));
  },
);
